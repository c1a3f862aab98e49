package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.screen.CursorStyle;

/** Brings one controller's memory and modes to wanted values, skipping all that it can. */
final class Hd44780Writer {
  static final int LEAVE = -1;
  static final int CLEAR = 0x01;
  private static final int HOME = 0x02;
  private static final int INCREMENT_ONLY = 0x06;
  private static final int DISPLAY_OFF = 0x08;
  private static final int DISPLAY_ON = 0x0C;
  private static final int SHIFT_LEFT = 0x18;
  private static final int SHIFT_RIGHT = 0x1C;
  private static final int SET_CGRAM = 0x40;
  private static final int SET_DDRAM = 0x80;

  final Mirror mirror;
  private final ExecutionTimes times;
  private final ChipRegisters registers;
  private final DdramMap map;

  /** On I2C, changing RS twice costs more than writing one cell again. */
  private final boolean bridgesGaps;

  Hd44780Writer(Bus bus, DdramMap map, LcdConfig config, ExecutionTimes times) {
    this.map = map;
    mirror = new Mirror(bus, map);
    registers = mirror.registers;
    this.times = times;
    bridgesGaps = config.bus().isI2c();
  }

  /** Writes the codes that differ, in the order of the address counter and round its wrap. */
  void writeDdram(int[] codes) {
    int cell = firstToWrite(codes);
    if (cell == LEAVE) {
      return;
    }
    for (int left = DdramMap.CELLS; left > 0; left--) {
      int next = cell + 1 == DdramMap.CELLS ? 0 : cell + 1;
      if (differs(codes, cell)) {
        writeCell(cell, codes[cell]);
      } else if (bridgesGaps
          && pointsAt(cell)
          && differs(codes, next)
          && mirror.ddram[cell] != ChipRegisters.UNKNOWN) {
        writeCell(cell, mirror.ddram[cell]);
      }
      cell = next;
    }
  }

  /** Starts where the counter is, if that helps, else at the head of a run. */
  private int firstToWrite(int[] codes) {
    if (!registers.inCgram
        && registers.counter != ChipRegisters.UNKNOWN
        && differs(codes, registers.counter)) {
      return registers.counter;
    }
    boolean previousDiffers = differs(codes, DdramMap.CELLS - 1);
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      boolean differs = differs(codes, cell);
      if (differs && !previousDiffers) {
        return cell;
      }
      previousDiffers = differs;
    }
    return previousDiffers ? 0 : LEAVE;
  }

  private boolean differs(int[] codes, int cell) {
    return codes[cell] != LEAVE && codes[cell] != mirror.ddram[cell];
  }

  private boolean pointsAt(int cell) {
    return !registers.inCgram && registers.counter == cell;
  }

  void writeCell(int cell, int code) {
    increment();
    seek(cell);
    writeData(code);
  }

  void seek(int cell) {
    if (!pointsAt(cell)) {
      instruct(SET_DDRAM | map.addressOf(cell));
    }
  }

  void writeCgram(int[] bytes) {
    for (int address = 0; address < bytes.length; address++) {
      if (bytes[address] != LEAVE && bytes[address] != mirror.cgram[address]) {
        increment();
        if (!registers.inCgram || registers.counter != address) {
          instruct(SET_CGRAM | address);
        }
        writeData(bytes[address]);
      }
    }
  }

  /** Learns what the memories hold, so that only what is wrong gets written. */
  void readBack() {
    increment();
    instruct(SET_CGRAM);
    for (int address = 0; address < ChipRegisters.CGRAM_BYTES; address++) {
      mirror.cgram[address] = mirror.read(Register.DATA, times.ordinary());
    }
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      seek(cell);
      mirror.ddram[cell] = mirror.read(Register.DATA, times.ordinary());
    }
  }

  void increment() {
    if (registers.entryMode != INCREMENT_ONLY) {
      instruct(INCREMENT_ONLY);
    }
  }

  void shiftTo(int shift) {
    int ring = map.ringLength();
    int left = Math.floorMod(shift - registers.shift, ring);
    // Only Return Home gives a known shift, and it gets to 0 without a visible slide.
    if (registers.shift == ChipRegisters.UNKNOWN
        || (shift == 0 && Math.min(left, ring - left) > 1)) {
      instruct(HOME);
      left = shift;
    }
    for (int steps = Math.min(left, ring - left); steps > 0; steps--) {
      instruct(left <= ring / 2 ? SHIFT_LEFT : SHIFT_RIGHT);
    }
  }

  void show(CursorStyle cursor) {
    int known = registers.displayControl;
    if (known == ChipRegisters.UNKNOWN || !isOn(known) || styleOf(known) != cursor) {
      instruct(DISPLAY_ON | (cursor.underlines() ? 0x02 : 0) | (cursor.blinks() ? 0x01 : 0));
    }
  }

  void hide() {
    if (registers.displayControl == ChipRegisters.UNKNOWN || isOn(registers.displayControl)) {
      instruct(DISPLAY_OFF);
    }
  }

  void instruct(int instruction) {
    mirror.write(Register.INSTRUCTION, instruction, times.of(Register.INSTRUCTION, instruction));
  }

  private void writeData(int value) {
    mirror.write(Register.DATA, value, times.ordinary());
  }

  static boolean isOn(int displayControl) {
    return (displayControl & 0x04) != 0;
  }

  static CursorStyle styleOf(int displayControl) {
    return switch (displayControl & 0x03) {
      case 0x01 -> CursorStyle.BLINK;
      case 0x02 -> CursorStyle.UNDERLINE;
      case 0x03 -> CursorStyle.UNDERLINE_AND_BLINK;
      default -> CursorStyle.HIDDEN;
    };
  }
}
