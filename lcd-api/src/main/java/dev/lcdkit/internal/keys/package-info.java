/** From bouncing contacts to key events: polling, debouncing and decoding. Layer: bus. */
@NullMarked
package dev.lcdkit.internal.keys;

import org.jspecify.annotations.NullMarked;
