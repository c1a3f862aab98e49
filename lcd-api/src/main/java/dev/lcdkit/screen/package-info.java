/** Positions and modes of a character screen. Layer: values. */
@NullMarked
package dev.lcdkit.screen;

import org.jspecify.annotations.NullMarked;
