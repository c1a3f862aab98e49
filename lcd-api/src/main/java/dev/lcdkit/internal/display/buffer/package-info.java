/** What the glass should show: cells, cursor and dots. Plain data, which drivers read. */
@NullMarked
package dev.lcdkit.internal.display.buffer;

import org.jspecify.annotations.NullMarked;
