/**
 * Opening a display and saying what it should show. Start at {@link dev.lcdkit.Lcd}. Layer:
 * display.
 */
@NullMarked
package dev.lcdkit;

import org.jspecify.annotations.NullMarked;
