/** Single bytes to and from a controller's two registers. Layer: bus. */
@NullMarked
package dev.lcdkit.bus;

import org.jspecify.annotations.NullMarked;
