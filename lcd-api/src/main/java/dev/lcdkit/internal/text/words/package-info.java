/** Which words keep their own letters, when a display has too few glyph slots for them all. */
@NullMarked
package dev.lcdkit.internal.text.words;

import org.jspecify.annotations.NullMarked;
