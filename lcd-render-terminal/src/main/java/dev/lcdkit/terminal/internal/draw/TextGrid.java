package dev.lcdkit.terminal.internal.draw;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;

/** A grid of characters, each harmless and one column wide. What falls outside it is dropped. */
public final class TextGrid {
  private static final char STAND_IN = '▒';

  /** Letters and symbols, less those that terminals draw as wide emoji or from right to left. */
  private static final Pattern NARROW =
      Pattern.compile(
          "[\\x20-\\u058F\\u1D00-\\u2319\\u232B-\\u23E8\\u23F4-\\u25FC\\u2600-\\u2613\\u2654-\\u267E"
              + "\\u2713\\u2800-\\u28FF\\uFF61-\\uFF9F&&[^\\p{C}\\p{M}\\p{Zl}\\p{Zp}]]");

  private final int width;
  private final int height;
  private final char[] symbols;
  private final Pen[] pens;

  /** Makes a blank grid. */
  public TextGrid(int width, int height) {
    this.width = Math.max(0, width);
    this.height = Math.max(0, height);
    symbols = " ".repeat(this.width * this.height).toCharArray();
    pens = new Pen[symbols.length];
    Arrays.fill(pens, Pen.PLAIN);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public char symbolAt(int column, int row) {
    return symbols[row * width + column];
  }

  public Pen penAt(int column, int row) {
    return pens[row * width + column];
  }

  /** Tells whether a row is the same on another grid of this size. */
  public boolean hasSameRow(TextGrid other, int row) {
    int from = row * width;
    int to = from + width;
    return Arrays.equals(symbols, from, to, other.symbols, from, to)
        && Arrays.equals(pens, from, to, other.pens, from, to);
  }

  /** Tells whether a place is the same on another grid of this size. */
  public boolean hasSameCell(TextGrid other, int column, int row) {
    int at = row * width + column;
    return symbols[at] == other.symbols[at] && Objects.equals(pens[at], other.pens[at]);
  }

  /** For the symbols of this package's own artwork; anything else goes through {@link #print}. */
  void put(int column, int row, char symbol, Pen pen) {
    if (column >= 0 && column < width && row >= 0 && row < height) {
      symbols[row * width + column] = symbol;
      pens[row * width + column] = pen;
    }
  }

  /** As {@link #put}, along a row, leaving out as many columns at each end. */
  void fillRow(int row, int inset, char symbol, Pen pen) {
    Arrays.fill(symbols, row * width + inset, (row + 1) * width - inset, symbol);
    Arrays.fill(pens, row * width + inset, (row + 1) * width - inset, pen);
  }

  /** Returns the column after the text. */
  int print(int column, int row, String text, Pen pen) {
    int next = column;
    for (int codePoint : text.codePoints().limit(width).toArray()) {
      put(next++, row, harmless(codePoint), pen);
    }
    return next;
  }

  void paste(int column, int row, TextGrid other) {
    int skipped = Math.max(0, -column);
    int count = Math.min(other.width, width - column) - skipped;
    for (int y = Math.max(0, -row); count > 0 && y < other.height && row + y < height; y++) {
      int from = y * other.width + skipped;
      int to = (row + y) * width + column + skipped;
      System.arraycopy(other.symbols, from, symbols, to, count);
      System.arraycopy(other.pens, from, pens, to, count);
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
}
