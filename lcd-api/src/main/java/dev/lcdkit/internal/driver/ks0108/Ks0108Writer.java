package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import java.time.Duration;
import java.util.Arrays;

/** One KS0108: follows each byte to know what the chip holds, and sends only what differs. */
final class Ks0108Writer implements Bus {
  static final int COLUMNS = 64;
  static final int PAGES = 8;
  static final int UNKNOWN = -1;

  static final int OFF = 0x3E;
  static final int ON = 0x3F;
  static final int SET_COLUMN = 0x40;
  static final int SET_PAGE = 0xB8;
  static final int SET_START_LINE = 0xC0;

  final int[] ram = new int[COLUMNS * PAGES];
  int column;
  int page;
  int startLine;

  /** The last display on or off instruction. */
  int control;

  private final Bus bus;
  private final Duration executionTime;

  Ks0108Writer(Bus bus, Duration executionTime) {
    this.bus = bus;
    this.executionTime = executionTime;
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
      instruct(SET_PAGE | each);
      instruct(SET_COLUMN);
      readData(); // The output lags one read behind.
      for (int x = 0; x < COLUMNS; x++) {
        ram[each * COLUMNS + x] = readData();
      }
    }
  }

  int readData() {
    return read(Register.DATA, executionTime);
  }

  void put(int atColumn, int atPage, int value) {
    if (ram[atPage * COLUMNS + atColumn] != value) {
      seek(atColumn, atPage);
      write(Register.DATA, value, executionTime);
    }
  }

  void seek(int toColumn, int toPage) {
    if (page != toPage) {
      instruct(SET_PAGE | toPage);
    }
    if (column != toColumn) {
      instruct(SET_COLUMN | toColumn);
    }
  }

  void scrollTo(int line) {
    if (startLine != line) {
      instruct(SET_START_LINE | line);
    }
  }

  void control(int onOrOff) {
    if (control != onOrOff) {
      instruct(onOrOff);
    }
  }

  private void instruct(int instruction) {
    write(Register.INSTRUCTION, instruction, executionTime);
  }

  @Override
  public void write(Register register, int value, Duration time) {
    bus.write(register, value, time);
    if (register == Register.DATA) {
      ram[page * COLUMNS + column] = value;
      column = (column + 1) % COLUMNS;
    } else if (value >= SET_START_LINE) {
      startLine = value & 0x3F;
    } else if (value >= SET_PAGE) {
      page = value & 0x07;
    } else if ((value & 0xC0) == SET_COLUMN) {
      column = value & 0x3F;
    } else if ((value & 0xFE) == OFF) {
      control = value;
    }
  }

  @Override
  public int read(Register register, Duration time) {
    int value = bus.read(register, time);
    if (register == Register.DATA) {
      column = (column + 1) % COLUMNS;
    }
    return value;
  }
}
