/** The 4-bit and 8-bit bus protocol: strobes, set-up times and waits. Layer: bus. */
@NullMarked
package dev.lcdkit.internal.bus;

import org.jspecify.annotations.NullMarked;
