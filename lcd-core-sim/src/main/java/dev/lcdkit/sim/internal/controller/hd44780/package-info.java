/** The HD44780 and its relatives: WS0010, AIP31068 and ST7032. Layer: emulated controller. */
@NullMarked
package dev.lcdkit.sim.internal.controller.hd44780;

import org.jspecify.annotations.NullMarked;
