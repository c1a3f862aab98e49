package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.internal.display.buffer.Layout;
import java.util.List;

/**
 * Which DDRAM cell shows which cell of the picture. A module's cells are numbered in the order in
 * which the address counter visits them, 80 to a controller.
 */
final class DdramMap {
  static final int CELLS = 80;
  static final int LINE = 40;
  static final int SECOND_LINE = 0x40;
  static final int NONE = -1;

  final boolean twoLines;
  final Layout layout;

  /** False where the chip's own shift would tear a row, or turns a ring of another length. */
  final boolean chipShifts;

  /** Whether the counter runs from the end of one line into the other. */
  final boolean linesJoin;

  private final int pieceLength;
  private final int[] pieceStarts;
  private final int[] sources;

  private int mappedShift = NONE;

  DdramMap(LcdConfig config, Variant variant) {
    Size size = config.size();
    List<Integer> addresses =
        config.rowAddresses().isEmpty() ? usualAddresses(size) : config.rowAddresses();
    twoLines = addresses.size() > 1;
    boolean split = addresses.size() > size.rows();
    pieceLength = split ? size.columns() / 2 : size.columns();
    pieceStarts = new int[addresses.size()];
    for (int i = 0; i < pieceStarts.length; i++) {
      pieceStarts[i] = cellAt(addresses.get(i)) + (size == Size.CHAR_40X4 ? i / 2 * CELLS : 0);
    }
    int ringLength = twoLines && !split ? LINE : CELLS;
    int cells = size.controllers() * CELLS;
    layout =
        split
            ? Layout.ringPerRow(size.columns(), size.rows(), ringLength)
            : new Layout(size.columns(), ringLength, cells / ringLength, pieceStarts);
    linesJoin = variant.linesJoin();
    chipShifts = !split && linesJoin;
    sources = new int[cells];
  }

  private static List<Integer> usualAddresses(Size size) {
    return switch (size) {
      case CHAR_8X1, CHAR_16X1_LINEAR, CHAR_20X1, CHAR_24X1, CHAR_40X1 -> List.of(0x00);
      case CHAR_16X1,
          CHAR_8X2,
          CHAR_10X2,
          CHAR_12X2,
          CHAR_16X2,
          CHAR_20X2,
          CHAR_24X2,
          CHAR_32X2,
          CHAR_40X2 ->
          List.of(0x00, 0x40);
      case CHAR_10X4 -> List.of(0x00, 0x40, 0x0A, 0x4A);
      case CHAR_12X4 -> List.of(0x00, 0x40, 0x0C, 0x4C);
      case CHAR_16X4 -> List.of(0x00, 0x40, 0x10, 0x50);
      case CHAR_20X4 -> List.of(0x00, 0x40, 0x14, 0x54);
      case CHAR_40X4 -> List.of(0x00, 0x40, 0x00, 0x40);
      case GRAPHIC_128X64, GRAPHIC_192X64 -> throw new AssertionError(size + " has no HD44780");
    };
  }

  /** Returns a controller's cell at an address, or {@link #NONE} where it has no memory. */
  int cellAt(int address) {
    if (!twoLines) {
      return address < CELLS ? address : NONE;
    }
    int offset = address % SECOND_LINE;
    return offset < LINE ? address / SECOND_LINE * LINE + offset : NONE;
  }

  /** Returns the controller that has a cell, or {@link #NONE} for none. */
  static int chipOf(int cell) {
    return Math.floorDiv(cell, CELLS);
  }

  int addressOf(int cell) {
    return twoLines && cell >= LINE ? cell - LINE + SECOND_LINE : cell;
  }

  int ringLength() {
    return twoLines ? LINE : CELLS;
  }

  /** Returns the DDRAM cell at a position, or {@link #NONE} if it has none. */
  int cellOf(int column, int row, int shift) {
    if (chipShifts) {
      return layout.index(column, row, shift);
    }
    return column < layout.columns()
        ? pieceStarts[row + column / pieceLength] + column % pieceLength
        : NONE;
  }

  /** Makes {@link #sourceOf} answer for a picture with this shift. */
  void follow(int shift) {
    if (shift == mappedShift) {
      return;
    }
    mappedShift = shift;
    for (int cell = 0; cell < sources.length; cell++) {
      sources[cell] = chipShifts ? cell : NONE;
    }
    for (int row = 0; row < layout.rows(); row++) {
      for (int column = 0; column < layout.columns(); column++) {
        sources[cellOf(column, row, shift)] = layout.index(column, row, shift);
      }
    }
  }

  /** Returns the picture's cell that a DDRAM cell holds, or {@link #NONE}. */
  int sourceOf(int cell) {
    return sources[cell];
  }
}
