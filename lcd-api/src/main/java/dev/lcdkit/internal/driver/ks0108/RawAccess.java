package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.internal.panel.RawCalls;
import java.time.Duration;

/** Takes the effects of an application's raw bytes into the canvas, and keeps their addresses. */
final class RawAccess implements RawCalls {
  private final Ks0108Panel panel;
  private final HalfWriter[] halves;
  private final Duration executionTime;
  private final Address[] addresses;

  private static final class Address {
    int column;
    int page;

    /** Whether the output register holds the byte before the column, for the next read. */
    boolean fetched;
  }

  RawAccess(Ks0108Panel panel, HalfWriter[] halves, Duration executionTime) {
    this.panel = panel;
    this.halves = halves;
    this.executionTime = executionTime;
    addresses = new Address[halves.length];
    for (int chip = 0; chip < halves.length; chip++) {
      addresses[chip] = new Address();
    }
  }

  @Override
  public void begin() {}

  @Override
  public void resume() {
    for (int chip = 0; chip < halves.length; chip++) {
      Address at = addresses[chip];
      halves[chip].seek(
          Math.floorMod(at.column - (at.fetched ? 1 : 0), HalfWriter.COLUMNS), at.page);
      if (at.fetched) {
        halves[chip].chip.readData();
      }
    }
  }

  @Override
  public boolean canFollow(int chip, Register register, int value, Duration allowed) {
    return allowed.compareTo(executionTime) >= 0;
  }

  @Override
  public Bus mirror(int chip) {
    return halves[chip];
  }

  @Override
  public void adoptWrite(int chip, Register register, int value) {
    Address at = addresses[chip];
    if (register == Register.DATA) {
      panel.drawByte(chip * HalfWriter.COLUMNS + at.column, at.page, value);
      at.column = (at.column + 1) % HalfWriter.COLUMNS;
      at.fetched = false;
    } else if (value >= 0xC0) {
      panel.setStartLine(value & 0x3F);
    } else if (value >= 0xB8) {
      at.page = value & 0x07;
      at.fetched = false;
    } else if ((value & 0xC0) == 0x40) {
      at.column = value & 0x3F;
      at.fetched = false;
    } else if ((value & 0xFE) == 0x3E) {
      panel.picture.displayOn = value == 0x3F;
    }
  }

  @Override
  public void adoptRead(int chip) {
    addresses[chip].column = (addresses[chip].column + 1) % HalfWriter.COLUMNS;
    addresses[chip].fetched = true;
  }
}
