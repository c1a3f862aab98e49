package dev.lcdkit.terminal.internal.draw;

import java.util.function.BiPredicate;

/** Two by four dots as one character. */
public final class Braille {
  public static final int WIDTH = 2;
  public static final int HEIGHT = 4;
  static final char EMPTY = '\u2800';

  /** Unicode numbers the dots down each column, and adds the fourth row last. */
  private static final int[][] BITS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

  private Braille() {}

  public static boolean isPattern(char symbol) {
    return symbol >= EMPTY && symbol <= EMPTY + 0xFF;
  }

  public static boolean hasDot(char pattern, int x, int y) {
    return (pattern & BITS[y][x]) != 0;
  }

  /** Returns the character at a column and row of a picture, given which of its dots are set. */
  static char at(int column, int row, BiPredicate<Integer, Integer> isSet) {
    int bits = 0;
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        bits |= isSet.test(column * WIDTH + x, row * HEIGHT + y) ? BITS[y][x] : 0;
      }
    }
    return (char) (EMPTY + bits);
  }
}
