/** Beside the backend: what {@code lcd doctor} asks about the machine. Not API. */
@NullMarked
package dev.lcdkit.gpio.probe;

import org.jspecify.annotations.NullMarked;
