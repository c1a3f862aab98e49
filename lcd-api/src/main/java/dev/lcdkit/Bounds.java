package dev.lcdkit;

import dev.lcdkit.error.UsageException;

/** Explains positions and indexes that do not exist. */
final class Bounds {
  private Bounds() {}

  static void checkCell(int column, int row, int columns, int rows) {
    if (column < 0 || column >= columns || row < 0 || row >= rows) {
      throw new UsageException(
          "Column "
              + column
              + ", row "
              + row
              + " is outside these "
              + columns
              + "x"
              + rows
              + " cells. The column comes first, from 0 to "
              + (columns - 1)
              + "; then the row, from 0 to "
              + (rows - 1)
              + ".");
    }
  }

  static void checkArea(int column, int row, int width, int height, int columns, int rows) {
    checkCell(column, row, columns, rows);
    if (width < 1 || height < 1 || width > columns - column || height > rows - row) {
      throw new UsageException(
          width
              + "x"
              + height
              + " cells do not fit at column "
              + column
              + ", row "
              + row
              + " of "
              + columns
              + "x"
              + rows
              + ". There is room for 1 to "
              + (columns - column)
              + " columns and 1 to "
              + (rows - row)
              + " rows.");
    }
  }

  static void checkIndex(String name, int index, int count) {
    if (index < 0 || index >= count) {
      throw new UsageException(
          "This display has no "
              + name
              + " "
              + index
              + ". Give "
              + (count == 1 ? "0." : "0 to " + (count - 1) + "."));
    }
  }
}
