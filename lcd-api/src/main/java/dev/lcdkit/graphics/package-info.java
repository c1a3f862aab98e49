/** A one-bit picture and the ways to draw on it. Layer: values, above text. */
@NullMarked
package dev.lcdkit.graphics;

import org.jspecify.annotations.NullMarked;
