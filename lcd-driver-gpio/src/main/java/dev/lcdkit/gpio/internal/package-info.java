/** Backend layer: ports over Pi4J, and the reasons why they cannot be opened. */
@NullMarked
package dev.lcdkit.gpio.internal;

import org.jspecify.annotations.NullMarked;
