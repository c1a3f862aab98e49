/**
 * Things that draw themselves into a frame, and the loop that plays them. Layer: widgets, above
 * displays.
 */
@NullMarked
package dev.lcdkit.widget;

import org.jspecify.annotations.NullMarked;
