/** Dot art: pictures written with '#' and '.'. Layer: values. */
@NullMarked
package dev.lcdkit.internal.text.dots;

import org.jspecify.annotations.NullMarked;
