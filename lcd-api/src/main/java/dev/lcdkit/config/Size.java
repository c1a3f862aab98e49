package dev.lcdkit.config;

/** The glass of a module: the {@code size} key. Pick the one printed in the module's name. */
public enum Size {
  CHAR_8X1("8x1", 8, 1),
  CHAR_8X2("8x2", 8, 2),
  /** The usual 16x1, which is an 8x2 laid side by side. */
  CHAR_16X1("16x1", 16, 1),
  /** The rarer 16x1 whose cells have consecutive addresses. */
  CHAR_16X1_LINEAR("16x1-linear", 16, 1),
  CHAR_16X2("16x2", 16, 2),
  CHAR_16X4("16x4", 16, 4),
  CHAR_20X1("20x1", 20, 1),
  CHAR_20X2("20x2", 20, 2),
  CHAR_20X4("20x4", 20, 4),
  CHAR_24X1("24x1", 24, 1),
  CHAR_24X2("24x2", 24, 2),
  CHAR_40X1("40x1", 40, 1),
  CHAR_40X2("40x2", 40, 2),
  /** Two controllers, each with its own E line. */
  CHAR_40X4("40x4", 40, 4),
  /** A module of 128 by 64 dots, which holds 21 by 8 characters. */
  GRAPHIC_128X64("128x64", 21, 8),
  CHAR_10X2("10x2", 10, 2),
  CHAR_10X4("10x4", 10, 4),
  CHAR_12X2("12x2", 12, 2),
  CHAR_12X4("12x4", 12, 4),
  CHAR_32X2("32x2", 32, 2),
  /** Three KS0108s: 192 by 64 dots, which hold 32 by 8 characters. */
  GRAPHIC_192X64("192x64", 32, 8);

  private final String spelling;
  private final int columns;
  private final int rows;

  Size(String spelling, int columns, int rows) {
    this.spelling = spelling;
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns how many characters fit on a row. */
  public int columns() {
    return columns;
  }

  /** Returns how many rows of characters there are. */
  public int rows() {
    return rows;
  }

  /** Tells whether every dot can be drawn. */
  public boolean isGraphic() {
    return this == GRAPHIC_128X64 || this == GRAPHIC_192X64;
  }

  /** Returns how many HD44780s or KS0108s a module of this size has. An ST7920 is always alone. */
  public int controllers() {
    return switch (this) {
      case CHAR_40X4, GRAPHIC_128X64 -> 2;
      case GRAPHIC_192X64 -> 3;
      default -> 1;
    };
  }

  /** Returns the spelling used in configuration. */
  @Override
  public String toString() {
    return spelling;
  }
}
