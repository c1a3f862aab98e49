/** The HD44780 and its variant, the WS0010. Layer: emulated controller. */
@NullMarked
package dev.lcdkit.sim.internal.controller.hd44780;

import org.jspecify.annotations.NullMarked;
