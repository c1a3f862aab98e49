/** The life of an open display: its updates, their sending, refreshing and closing. */
@NullMarked
package dev.lcdkit.internal.display;

import org.jspecify.annotations.NullMarked;
