/**
 * Draws modules and the inspector as coloured characters. It touches no terminal. Layer: lowest of
 * the terminal backend.
 */
@NullMarked
package dev.lcdkit.terminal.internal.draw;

import org.jspecify.annotations.NullMarked;
