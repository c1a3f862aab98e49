package dev.lcdkit.terminal.internal.draw;

import java.util.Arrays;
import java.util.regex.Pattern;

/** A grid of characters, each harmless and one column wide. What falls outside it is dropped. */
public final class Sheet {
  private static final char STAND_IN = '▒';

  /** Letters and symbols, less those that terminals draw as wide emoji or from right to left. */
  private static final Pattern NARROW =
      Pattern.compile(
          "[\\x20-\\u058F\\u1D00-\\u2319\\u232B-\\u23E8\\u23F4-\\u25FC\\u2600-\\u2613\\u2654-\\u267E"
              + "\\u2713\\u2800-\\u28FF\\uFF61-\\uFF9F&&[^\\p{C}\\p{M}\\p{Zl}\\p{Zp}]]");

  /** One place in the grid. */
  public record Cell(char symbol, Pen pen) {
    public static final Cell BLANK = new Cell(' ', Pen.PLAIN);
  }

  private final int width;
  private final int height;
  private final Cell[] cells;

  Sheet(int width, int height) {
    this.width = Math.max(0, width);
    this.height = Math.max(0, height);
    cells = new Cell[this.width * this.height];
    Arrays.fill(cells, Cell.BLANK);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Cell at(int column, int row) {
    return cells[row * width + column];
  }

  /** For the symbols of this package's own artwork; anything else goes through {@link #print}. */
  void put(int column, int row, char symbol, Pen pen) {
    set(column, row, new Cell(symbol, pen));
  }

  /** Returns the column after the text. */
  int print(int column, int row, String text, Pen pen) {
    int next = column;
    for (int codePoint : text.codePoints().limit(width).toArray()) {
      put(next++, row, harmless(codePoint), pen);
    }
    return next;
  }

  void paste(int column, int row, Sheet other) {
    for (int y = 0; y < other.height; y++) {
      for (int x = 0; x < other.width; x++) {
        set(column + x, row + y, other.at(x, y));
      }
    }
  }

  /** Returns one symbol for what a cell of the glass reads as, which may be several. */
  static char symbolFor(String reading) {
    return reading.isEmpty() ? ' ' : harmless(reading.codePointAt(0));
  }

  private static char harmless(int codePoint) {
    boolean ascii = codePoint >= ' ' && codePoint <= '~';
    return ascii || NARROW.matcher(Character.toString(codePoint)).matches()
        ? (char) codePoint
        : STAND_IN;
  }

  private void set(int column, int row, Cell cell) {
    if (column >= 0 && column < width && row >= 0 && row < height) {
      cells[row * width + column] = cell;
    }
  }
}
