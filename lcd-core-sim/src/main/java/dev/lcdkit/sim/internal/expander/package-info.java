/** I2C port expanders and their time on the wire. Layer: emulated board's host side. */
@NullMarked
package dev.lcdkit.sim.internal.expander;

import org.jspecify.annotations.NullMarked;
