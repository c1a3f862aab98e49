/** What a backend supplies: wires and a clock. Layer: port. */
@NullMarked
package dev.lcdkit.spi;

import org.jspecify.annotations.NullMarked;
