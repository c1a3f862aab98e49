/** Decodes a recording of SDA and SCL, and knows no device. Layer: captures. */
@NullMarked
package dev.lcdkit.sim.internal.i2c;

import org.jspecify.annotations.NullMarked;
