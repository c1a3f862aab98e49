package dev.lcdkit.sim.internal.controller.st7920;

import dev.lcdkit.sim.internal.chip.Core;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The memories and registers of an ST7920, and what each byte does to them. It knows no time. */
final class St7920Core extends Core {
  /** Every memory is addressed in words of two bytes, and a line of text or dots has 16 of them. */
  static final int WORDS = 16;

  static final int DOT_LINES = 64;
  private static final int ADDRESSES = 64;

  enum Memory {
    DDRAM,
    CGRAM,
    GDRAM
  }

  byte[] ddram = new byte[2 * ADDRESSES];
  byte[] cgram = new byte[2 * ADDRESSES];
  byte[] gdram = new byte[2 * WORDS * DOT_LINES];

  boolean eightBit;
  boolean extended;
  boolean graphicsOn;
  boolean on;
  boolean cursorOn;
  boolean blinkOn;
  boolean standby;
  boolean scrollSelected;
  int scroll;
  int shift;

  /** A bit for each of the four lines of text. */
  int inverted;

  Memory memory = Memory.DDRAM;

  /** A word: in GDRAM, that of line {@link #y}. */
  int address;

  int y;
  private boolean increments;
  private boolean shiftsOnWrite;
  private boolean awaitsX;
  private boolean secondByte;
  private boolean awaitsDummyRead;

  @Override
  public boolean displayOn() {
    return on && !standby;
  }

  @Override
  public boolean eightBit() {
    return eightBit;
  }

  @Override
  protected Core copy() {
    St7920Core copy = (St7920Core) super.copy();
    copy.ddram = ddram.clone();
    copy.cgram = cgram.clone();
    copy.gdram = gdram.clone();
    return copy;
  }

  void powerOn(@Nullable Random junk) {
    reset();
    clear();
    if (junk != null) {
      junk.nextBytes(gdram);
      junk.nextBytes(cgram);
    }
  }

  /** Resets the registers. The memories stay. */
  void reset() {
    eightBit = true;
    extended = false;
    graphicsOn = false;
    on = false;
    cursorOn = false;
    blinkOn = false;
    standby = false;
    nibblePending = false;
    scrollSelected = false;
    scroll = 0;
    inverted = 0;
    increments = true;
    shiftsOnWrite = false;
    awaitsX = false;
    home();
  }

  @Override
  protected void execute(int instruction) {
    boolean isX = awaitsX;
    awaitsX = false;
    standby = false;
    if ((instruction & 0xE0) == 0x20) {
      setFunction(instruction);
    } else if (!extended) {
      executeBasic(instruction);
    } else if (instruction < 0x80) {
      executeExtended(instruction);
    } else if (isX) {
      point(Memory.GDRAM, instruction & 0x0F);
    } else {
      y = instruction & 0x3F;
      awaitsX = true;
    }
  }

  /** One function set changes only one of DL, RE and G. */
  private void setFunction(int bits) {
    if (eightBit != has(bits, 0x10)) {
      eightBit = !eightBit;
    } else if (extended != has(bits, 0x04)) {
      extended = !extended;
    } else if (extended) {
      graphicsOn = has(bits, 0x02);
    }
  }

  private void executeBasic(int bits) {
    switch (Integer.highestOneBit(bits)) {
      case 0x80 -> point(Memory.DDRAM, bits & 0x3F);
      case 0x40 -> {
        if (!scrollSelected) {
          point(Memory.CGRAM, bits & 0x3F);
        }
      }
      case 0x10 -> {
        if (has(bits, 8)) {
          shiftBy(has(bits, 4) ? -1 : 1);
        } else {
          point(Memory.DDRAM, Math.floorMod(address + (has(bits, 4) ? 1 : -1), ADDRESSES));
        }
      }
      case 0x08 -> {
        on = has(bits, 4);
        cursorOn = has(bits, 2);
        blinkOn = has(bits, 1);
      }
      case 0x04 -> {
        increments = has(bits, 2);
        shiftsOnWrite = has(bits, 1);
      }
      case 0x02 -> home();
      case 0x01 -> clear();
      default -> {}
    }
  }

  private void executeExtended(int bits) {
    switch (Integer.highestOneBit(bits)) {
      case 0x40 -> scroll = scrollSelected ? bits & 0x3F : scroll;
      case 0x04 -> inverted ^= 1 << (bits & 3);
      case 0x02 -> scrollSelected = has(bits, 1);
      case 0x01 -> standby = true;
      default -> {}
    }
  }

  private void clear() {
    Arrays.fill(ddram, (byte) ' ');
    increments = true;
    home();
  }

  private void home() {
    shift = 0;
    point(Memory.DDRAM, 0);
  }

  private void shiftBy(int words) {
    shift = Math.floorMod(shift + words, WORDS);
  }

  private void point(Memory at, int word) {
    memory = at;
    address = word;
    secondByte = false;
    awaitsDummyRead = true;
  }

  @Override
  protected void write(int value) {
    bytes()[index()] = (byte) value;
    if (secondByte && shiftsOnWrite && memory == Memory.DDRAM) {
      shiftBy(increments ? 1 : -1);
    }
    advance();
  }

  @Override
  protected int dataRegister() {
    return awaitsDummyRead ? 0 : bytes()[index()] & 0xFF;
  }

  @Override
  protected void finishRead() {
    if (awaitsDummyRead) {
      awaitsDummyRead = false;
    } else {
      advance();
    }
  }

  private void advance() {
    awaitsX = false;
    if (secondByte) {
      address =
          memory == Memory.GDRAM
              ? (address + 1) % WORDS
              : Math.floorMod(address + (increments ? 1 : -1), ADDRESSES);
    }
    secondByte = !secondByte;
  }

  private byte[] bytes() {
    return switch (memory) {
      case DDRAM -> ddram;
      case CGRAM -> cgram;
      case GDRAM -> gdram;
    };
  }

  private int index() {
    return 2 * (memory == Memory.GDRAM ? y * WORDS + address : address) + (secondByte ? 1 : 0);
  }

  /** Returns what the next instruction would be read as. */
  St7920Words table() {
    return !extended ? St7920Words.BASIC : awaitsX ? St7920Words.AFTER_Y : St7920Words.EXTENDED;
  }

  private static boolean has(int bits, int bit) {
    return (bits & bit) != 0;
  }
}
