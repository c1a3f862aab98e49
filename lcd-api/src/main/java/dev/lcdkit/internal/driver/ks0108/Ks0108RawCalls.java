package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.internal.driver.common.MountedDots;
import dev.lcdkit.internal.driver.common.RawCalls;
import java.time.Duration;

/** Takes the effects of an application's raw bytes into the canvas, and keeps their addresses. */
final class Ks0108RawCalls implements RawCalls {
  private final MountedDots dots;
  private final Ks0108Writer[] writers;
  private final Duration executionTime;
  private final Address[] addresses;

  private static final class Address {
    int column;
    int page;

    /** Whether the output register holds the byte before the column, for the next read. */
    boolean fetched;
  }

  Ks0108RawCalls(MountedDots dots, Ks0108Writer[] writers, Duration executionTime) {
    this.dots = dots;
    this.writers = writers;
    this.executionTime = executionTime;
    addresses = new Address[writers.length];
    for (int chip = 0; chip < writers.length; chip++) {
      addresses[chip] = new Address();
    }
  }

  @Override
  public void begin() {}

  @Override
  public void resume() {
    for (int chip = 0; chip < writers.length; chip++) {
      Address at = addresses[chip];
      writers[chip].seek(
          Math.floorMod(at.column - (at.fetched ? 1 : 0), Ks0108Writer.COLUMNS), at.page);
      if (at.fetched) {
        writers[chip].readData();
      }
    }
  }

  @Override
  public boolean canFollow(int chip, Register register, int value, Duration allowed) {
    return allowed.compareTo(executionTime) >= 0;
  }

  @Override
  public Bus mirror(int chip) {
    return writers[chip];
  }

  @Override
  public void adoptWrite(int chip, Register register, int value) {
    Address at = addresses[chip];
    if (register == Register.DATA) {
      dots.drawByte(chip * Ks0108Writer.COLUMNS + at.column, at.page, value);
      at.column = (at.column + 1) % Ks0108Writer.COLUMNS;
      at.fetched = false;
    } else if (value >= 0xC0) {
      dots.setStartLine(value & 0x3F);
    } else if (value >= 0xB8) {
      at.page = value & 0x07;
      at.fetched = false;
    } else if ((value & 0xC0) == 0x40) {
      at.column = value & 0x3F;
      at.fetched = false;
    } else if ((value & 0xFE) == 0x3E) {
      dots.contents().buffer().displayOn = value == 0x3F;
    }
  }

  @Override
  public void adoptRead(int chip) {
    addresses[chip].column = (addresses[chip].column + 1) % Ks0108Writer.COLUMNS;
    addresses[chip].fetched = true;
  }
}
