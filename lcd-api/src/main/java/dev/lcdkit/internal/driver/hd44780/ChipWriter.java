package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;

/** Brings one controller's memory and modes to wanted values, skipping all that it can. */
final class ChipWriter {
  static final int LEAVE = -1;
  private static final int INCREMENT_ONLY = 0x06;

  final Mirror mirror;
  final Hd44780 chip;
  private final Registers registers;
  private final DdramMap map;

  /** Behind an expander, changing RS twice costs more than writing one cell again. */
  private final boolean bridgesGaps;

  ChipWriter(Bus bus, DdramMap map, LcdConfig config) {
    this.map = map;
    mirror = new Mirror(bus, map);
    registers = mirror.registers;
    chip = new Hd44780(mirror, config.timing());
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
          && mirror.ddram[cell] != Registers.UNKNOWN) {
        writeCell(cell, mirror.ddram[cell]);
      }
      cell = next;
    }
  }

  /** Starts where the counter is, if that helps, else at the head of a run. */
  private int firstToWrite(int[] codes) {
    if (!registers.inCgram
        && registers.counter != Registers.UNKNOWN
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
    chip.writeData(code);
  }

  void seek(int cell) {
    if (!pointsAt(cell)) {
      chip.setDdramAddress(map.addressOf(cell));
    }
  }

  void writeCgram(int[] bytes) {
    for (int address = 0; address < bytes.length; address++) {
      if (bytes[address] != LEAVE && bytes[address] != mirror.cgram[address]) {
        increment();
        if (!registers.inCgram || registers.counter != address) {
          chip.setCgramAddress(address);
        }
        chip.writeData(bytes[address]);
      }
    }
  }

  /** Learns what the memories hold, so that only what is wrong gets written. */
  void readBack() {
    increment();
    chip.setCgramAddress(0);
    for (int address = 0; address < Registers.CGRAM_BYTES; address++) {
      mirror.cgram[address] = chip.readData();
    }
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      seek(cell);
      mirror.ddram[cell] = chip.readData();
    }
  }

  void increment() {
    if (registers.entryMode != INCREMENT_ONLY) {
      chip.entryMode(Direction.RIGHT, Hd44780.EntryShift.CURSOR);
    }
  }

  void shiftTo(int shift) {
    int ring = map.ringLength();
    int left = Math.floorMod(shift - registers.shift, ring);
    // Only Return Home gives a known shift, and it gets to 0 without a visible slide.
    if (registers.shift == Registers.UNKNOWN || (shift == 0 && Math.min(left, ring - left) > 1)) {
      chip.home();
      left = shift;
    }
    for (int steps = Math.min(left, ring - left); steps > 0; steps--) {
      chip.shiftDisplay(left <= ring / 2 ? Direction.LEFT : Direction.RIGHT);
    }
  }

  void show(CursorStyle cursor) {
    int known = registers.displayControl;
    if (known == Registers.UNKNOWN || !isOn(known) || styleOf(known) != cursor) {
      chip.displayOn(cursor);
    }
  }

  void hide() {
    if (registers.displayControl == Registers.UNKNOWN || isOn(registers.displayControl)) {
      chip.displayOff();
    }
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
