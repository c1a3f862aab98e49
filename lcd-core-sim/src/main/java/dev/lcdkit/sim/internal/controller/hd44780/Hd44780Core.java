package dev.lcdkit.sim.internal.controller.hd44780;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.internal.chip.Core;
import dev.lcdkit.sim.state.Hd44780State;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The memory and registers of an HD44780, and what each whole byte does to them. */
class Hd44780Core extends Core implements Hd44780State {
  private static final int CELLS = 80;
  private static final int LINE = 40;
  private static final int SECOND_LINE = 0x40;

  private byte[] ddram = new byte[CELLS];
  private byte[] cgram = new byte[64];
  private int address;
  private boolean cgramSelected;
  private int dataRegister;
  private int shift;
  private int entryMode;
  private int displayControl;
  private int function;
  private boolean initialized;

  /** The length of one phase of the blinking cursor. */
  long blinkNanos;

  void reset(@Nullable Random junk) {
    clear();
    entryMode = 0x06;
    displayControl = 0x08;
    function = 0x30;
    initialized = false;
    nibblePending = false;
    if (junk != null) {
      junk.nextBytes(cgram);
    }
  }

  @Override
  protected Core copy() {
    Hd44780Core copy = (Hd44780Core) super.copy();
    copy.ddram = ddram.clone();
    copy.cgram = cgram.clone();
    return copy;
  }

  /** Tells whether the glass shows what the chip scans. */
  boolean drivesGlass() {
    return displayOn();
  }

  /** Tells whether it darkens the one line that it scans after power-on. */
  boolean showsBlocks() {
    return !initialized;
  }

  /** Tells whether a code shows a glyph from CGRAM. */
  boolean isGlyph(int code) {
    return code < 0x10;
  }

  /** Tells whether its one line is drawn over two. */
  boolean doubleHeight() {
    return false;
  }

  @Override
  protected void execute(int instruction) {
    switch (Integer.highestOneBit(instruction)) {
      case 0x80 -> {
        cgramSelected = false;
        address = fold(instruction & 0x7F);
        prefetch();
      }
      case 0x40 -> {
        cgramSelected = true;
        address = instruction & 0x3F;
        prefetch();
      }
      case 0x20 -> {
        function = instruction;
        initialized = true;
      }
      case 0x10 -> shiftCursorOrDisplay(instruction);
      case 0x08 -> displayControl = instruction;
      case 0x04 -> entryMode = instruction;
      case 0x02 -> home();
      case 0x01 -> clear();
      default -> {} // 00 is undefined.
    }
  }

  @Override
  protected void write(int value) {
    dataRegister = value;
    if (cgramSelected) {
      cgram[address] = (byte) value;
    } else {
      ddram[cellAt(address)] = (byte) value;
      if (autoscroll()) {
        shiftLeft(entryStep());
      }
    }
    step(entryStep());
  }

  @Override
  protected int dataRegister() {
    return dataRegister;
  }

  @Override
  protected void finishRead() {
    step(entryStep());
    prefetch();
  }

  /** Returns the address that the chip reaches in place of one where it has no memory. */
  int fold(int ddramAddress) {
    if (!twoLines()) {
      return ddramAddress >= CELLS ? ddramAddress - CELLS : ddramAddress;
    }
    return (ddramAddress & 0x3F) >= LINE
        ? (ddramAddress + SECOND_LINE - LINE) & 0x7F
        : ddramAddress;
  }

  private void shiftCursorOrDisplay(int instruction) {
    int right = (instruction & 0x04) != 0 ? 1 : -1;
    if ((instruction & 0x08) != 0) {
      shiftLeft(-right);
    } else {
      step(right);
      prefetch();
    }
  }

  private void clear() {
    Arrays.fill(ddram, (byte) ' ');
    home();
    entryMode |= 0x02;
  }

  private void home() {
    address = 0;
    cgramSelected = false;
    shift = 0;
  }

  private void shiftLeft(int steps) {
    shift = (shift + steps + CELLS) % CELLS;
  }

  private void prefetch() {
    dataRegister = cgramSelected ? cgram(address) : ddram(address);
  }

  private int entryStep() {
    return increments() ? 1 : -1;
  }

  private void step(int by) {
    if (cgramSelected) {
      address = (address + by) & 0x3F;
    } else {
      int cell = (cellAt(address) + by + CELLS) % CELLS;
      address = twoLines() && cell >= LINE ? cell - LINE + SECOND_LINE : cell;
    }
  }

  private int cellAt(int ddramAddress) {
    int valid = fold(ddramAddress);
    return twoLines() && valid >= SECOND_LINE ? valid - SECOND_LINE + LINE : valid;
  }

  @Override
  public int ddram(int ddramAddress) {
    if (ddramAddress < 0 || ddramAddress > 0x7F) {
      throw new UsageException(
          "There is no DDRAM address " + ddramAddress + ". Give 0x00 to 0x7F.");
    }
    return ddram[cellAt(ddramAddress)] & 0xFF;
  }

  @Override
  public int cgram(int cgramAddress) {
    if (cgramAddress < 0 || cgramAddress >= cgram.length) {
      throw new UsageException("There is no CGRAM address " + cgramAddress + ". Give 0 to 63.");
    }
    return cgram[cgramAddress] & 0xFF;
  }

  @Override
  public int address() {
    return address;
  }

  @Override
  public boolean cgramSelected() {
    return cgramSelected;
  }

  @Override
  public int shift() {
    return twoLines() ? shift % LINE : shift;
  }

  @Override
  public boolean increments() {
    return (entryMode & 0x02) != 0;
  }

  @Override
  public boolean autoscroll() {
    return (entryMode & 0x01) != 0;
  }

  @Override
  public boolean displayOn() {
    return (displayControl & 0x04) != 0;
  }

  @Override
  public boolean cursorOn() {
    return (displayControl & 0x02) != 0;
  }

  @Override
  public boolean blinkOn() {
    return (displayControl & 0x01) != 0;
  }

  @Override
  public boolean eightBit() {
    return (function & 0x10) != 0;
  }

  @Override
  public boolean twoLines() {
    return (function & 0x08) != 0;
  }

  @Override
  public boolean tallFont() {
    return (function & 0x0C) == 0x04;
  }

  @Override
  public boolean initialized() {
    return initialized;
  }
}
