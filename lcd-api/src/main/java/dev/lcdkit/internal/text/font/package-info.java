/** Reads fonts, and sets text in them as dots. Layer: values, above text and below graphics. */
@NullMarked
package dev.lcdkit.internal.text.font;

import org.jspecify.annotations.NullMarked;
