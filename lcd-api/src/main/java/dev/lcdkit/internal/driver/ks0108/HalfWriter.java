package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.Timing;
import dev.lcdkit.controller.Ks0108;
import java.time.Duration;
import java.util.Arrays;

/** One KS0108: follows each byte to know what the chip holds, and sends only what differs. */
final class HalfWriter implements Bus {
  static final int COLUMNS = 64;
  static final int PAGES = 8;
  static final int UNKNOWN = -1;

  final Ks0108 chip;
  final int[] ram = new int[COLUMNS * PAGES];
  int column;
  int page;
  int startLine;

  /** The last display on or off instruction. */
  int control;

  private final Bus bus;

  HalfWriter(Bus bus, Timing timing) {
    this.bus = bus;
    this.chip = new Ks0108(this, timing);
    forget();
  }

  void forget() {
    Arrays.fill(ram, UNKNOWN);
    column = UNKNOWN;
    page = UNKNOWN;
    startLine = UNKNOWN;
    control = UNKNOWN;
  }

  void readBack() {
    for (int each = 0; each < PAGES; each++) {
      System.arraycopy(chip.readColumns(0, each, COLUMNS), 0, ram, each * COLUMNS, COLUMNS);
    }
  }

  void put(int atColumn, int atPage, int value) {
    if (ram[atPage * COLUMNS + atColumn] != value) {
      seek(atColumn, atPage);
      chip.writeData(value);
    }
  }

  void seek(int toColumn, int toPage) {
    if (page != toPage) {
      chip.setPage(toPage);
    }
    if (column != toColumn) {
      chip.setColumn(toColumn);
    }
  }

  void scrollTo(int line) {
    if (startLine != line) {
      chip.setStartLine(line);
    }
  }

  void show() {
    if (control != 0x3F) {
      chip.displayOn();
    }
  }

  void hide() {
    if (control != 0x3E) {
      chip.displayOff();
    }
  }

  @Override
  public void write(Register register, int value, Duration executionTime) {
    bus.write(register, value, executionTime);
    if (register == Register.DATA) {
      ram[page * COLUMNS + column] = value;
      column = (column + 1) % COLUMNS;
    } else if (value >= 0xC0) {
      startLine = value & 0x3F;
    } else if (value >= 0xB8) {
      page = value & 0x07;
    } else if ((value & 0xC0) == 0x40) {
      column = value & 0x3F;
    } else if ((value & 0xFE) == 0x3E) {
      control = value;
    }
  }

  @Override
  public int read(Register register, Duration executionTime) {
    int value = bus.read(register, executionTime);
    if (register == Register.DATA) {
      column = (column + 1) % COLUMNS;
    }
    return value;
  }
}
