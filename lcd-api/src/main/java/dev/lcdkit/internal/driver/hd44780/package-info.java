/** Painting a picture onto HD44780s with the fewest bytes. Layer: display engine. */
@NullMarked
package dev.lcdkit.internal.driver.hd44780;

import org.jspecify.annotations.NullMarked;
