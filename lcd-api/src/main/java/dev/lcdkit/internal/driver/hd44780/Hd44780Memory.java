package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.Line;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.driver.common.ChipMemory;

/** An HD44780's memory, for testing the wires. In one-line mode it is one page of 80 bytes. */
final class Hd44780Memory extends ChipMemory {
  private final Variant variant;

  Hd44780Memory(ModuleBus bus, int chip, Variant variant) {
    super(bus, chip, new Shape(1, DdramMap.CELLS, chip == 0 ? Line.E : Line.E2, true));
    this.variant = variant;
  }

  @Override
  protected void startBlank() {
    for (int pulse : StartUp.pulses(variant, bus.isWide(), 0x30)) {
      bus.pulseAll(cross(pulse), LONGEST);
    }
    for (int instruction : new int[] {bus.isWide() ? 0x30 : 0x20, 0x08, 0x06}) {
      instruct(instruction);
      pause(LONGEST);
    }
  }

  @Override
  public void seekToWrite(int page, int offset) {
    instruct(0x80 | offset);
  }
}
