/** The HD44780 and its variants: start-up, times, addresses, glyph slots and memory test. */
@NullMarked
package dev.lcdkit.internal.driver.hd44780;

import org.jspecify.annotations.NullMarked;
