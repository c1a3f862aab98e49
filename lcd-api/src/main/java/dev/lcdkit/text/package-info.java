/** What can be shown in a cell: text, glyphs, ROM tables and the built-in font. Layer: values. */
@NullMarked
package dev.lcdkit.text;

import org.jspecify.annotations.NullMarked;
