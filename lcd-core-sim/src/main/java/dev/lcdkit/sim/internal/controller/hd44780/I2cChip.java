package dev.lcdkit.sim.internal.controller.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.chip.BusLog;

/** A relative of the HD44780 with I2C of its own, and so with no busy flag to ask. */
abstract class I2cChip extends Hd44780Chip {
  I2cChip(LcdConfig config, I2cCore core, BusLog log) {
    super(0, config, core, log);
  }

  @Override
  protected String cure() {
    return "Wait that long: slow the bus, or end the transfer after each byte.";
  }
}
