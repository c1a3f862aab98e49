/** Turns text into cells: a ROM code or a glyph for each. Layer: values, above text. */
@NullMarked
package dev.lcdkit.internal.text.encode;

import org.jspecify.annotations.NullMarked;
