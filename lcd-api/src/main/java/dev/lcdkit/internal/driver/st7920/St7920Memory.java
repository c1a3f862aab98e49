package dev.lcdkit.internal.driver.st7920;

import static dev.lcdkit.internal.driver.st7920.St7920Writer.ADDRESS;
import static dev.lcdkit.internal.driver.st7920.St7920Writer.EIGHT_BIT;
import static dev.lcdkit.internal.driver.st7920.St7920Writer.FUNCTION_SET;

import dev.lcdkit.config.Line;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.driver.common.ChipMemory;

/**
 * An ST7920's text memory as one page, for testing the wires. Its addresses use more wires than
 * GDRAM's.
 */
final class St7920Memory extends ChipMemory {
  private static final int BYTES = 128;
  private static final int HOME = 0x02;

  St7920Memory(ModuleBus bus) {
    super(bus, 0, new Shape(1, BYTES, Line.E, true));
  }

  @Override
  protected void startBlank() {
    bus.reset(St7920Driver.RESET);
    for (int i = 0; i < 3; i++) {
      bus.pulseAll(cross(FUNCTION_SET | EIGHT_BIT), LONGEST);
    }
    if (!bus.isWide()) {
      bus.pulseAll(cross(FUNCTION_SET), LONGEST);
    }
    instruct(FUNCTION_SET | (bus.isWide() ? EIGHT_BIT : 0));
    instruct(St7920Writer.DISPLAY_OFF);
    instruct(St7920Writer.INCREMENT);
  }

  /** Two bytes share an address, and a test writes only from the first. */
  @Override
  public void seekToWrite(int page, int offset) {
    instruct(ADDRESS | offset / 2);
    // A faulty wire may have chosen the extended instructions, where an address is two bytes.
    instruct(ADDRESS | offset / 2);
  }

  /** The first read after an address gives nothing. */
  @Override
  public void seekToRead(int page, int offset) {
    if (offset == 1) {
      // One byte is reached another way: with D6 and D7 crossed, every address leads to CGRAM,
      // which would pass for DDRAM.
      instruct(HOME);
    } else {
      seekToWrite(page, offset);
    }
    for (int skipped = 0; skipped <= offset % 2; skipped++) {
      read();
    }
  }
}
