package dev.lcdkit.sim.internal.controller.ks0108;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.internal.chip.Core;
import dev.lcdkit.sim.state.Ks0108State;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The memory and registers of a KS0108: 64 by 64 dots. */
final class Ks0108Core extends Core implements Ks0108State {
  private static final int COLUMNS = 64;
  private static final int PAGES = 8;

  boolean on;
  private byte[] ram = new byte[COLUMNS * PAGES];
  private int column;
  private int page;
  private int startLine;
  private int outputLatch;

  void reset(@Nullable Random junk) {
    on = false;
    startLine = 0;
    if (junk != null) {
      junk.nextBytes(ram);
      column = junk.nextInt(COLUMNS);
      page = junk.nextInt(PAGES);
    }
  }

  @Override
  protected Core copy() {
    Ks0108Core copy = (Ks0108Core) super.copy();
    copy.ram = ram.clone();
    return copy;
  }

  @Override
  protected void execute(int instruction) {
    if ((instruction & 0xFE) == 0x3E) {
      on = instruction == 0x3F;
    } else if ((instruction & 0xC0) == 0x40) {
      column = instruction & 0x3F;
    } else if ((instruction & 0xF8) == 0xB8) {
      page = instruction & 0x07;
    } else if ((instruction & 0xC0) == 0xC0) {
      startLine = instruction & 0x3F;
    }
  }

  @Override
  protected void write(int value) {
    ram[page * COLUMNS + column] = (byte) value;
    column = (column + 1) % COLUMNS;
  }

  @Override
  protected int dataRegister() {
    return outputLatch;
  }

  @Override
  protected void finishRead() {
    outputLatch = ram(column, page);
    column = (column + 1) % COLUMNS;
  }

  @Override
  public int ram(int x, int inPage) {
    if (x < 0 || x >= COLUMNS || inPage < 0 || inPage >= PAGES) {
      throw new UsageException(
          "A KS0108 has columns 0-63 and pages 0-7, not column " + x + " of page " + inPage + ".");
    }
    return ram[inPage * COLUMNS + x] & 0xFF;
  }

  @Override
  public int column() {
    return column;
  }

  @Override
  public int page() {
    return page;
  }

  @Override
  public int startLine() {
    return startLine;
  }

  @Override
  public boolean displayOn() {
    return on;
  }

  @Override
  public boolean eightBit() {
    return true;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "KS0108 %s, page %d, column %d, start line %d",
        on ? "on" : "off",
        page,
        column,
        startLine);
  }
}
