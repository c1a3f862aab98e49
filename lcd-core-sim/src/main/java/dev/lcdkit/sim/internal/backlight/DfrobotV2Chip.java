package dev.lcdkit.sim.internal.backlight;

import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.chip.BusLog;
import java.util.Arrays;

/** The unidentified chip of a DFRobot RGB V2: red, green and blue in registers 1, 2 and 3. */
final class DfrobotV2Chip extends LedChip {
  DfrobotV2Chip(BusLog log) {
    super(log);
  }

  @Override
  void light() {
    Arrays.fill(registers, 1, 4, 0xFF);
  }

  @Override
  Rgb asked() {
    return new Rgb(registers[1], registers[2], registers[3]);
  }

  @Override
  Rgb outputs() {
    return asked();
  }
}
