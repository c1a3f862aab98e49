/** The buttons and the rotary encoder beside a display. Start at {@code display.keys()}. */
@NullMarked
package dev.lcdkit.keys;

import org.jspecify.annotations.NullMarked;
