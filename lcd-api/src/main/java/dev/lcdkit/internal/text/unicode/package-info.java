/** Unicode as a display sees it: cells, kana, look-alikes and transliteration. Layer: values. */
@NullMarked
package dev.lcdkit.internal.text.unicode;

import org.jspecify.annotations.NullMarked;
