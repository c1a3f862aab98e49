package dev.lcdkit.config;

/** The height of a character cell: the {@code font} key. Only one-line modules have 5x10. */
public enum FontSize {
  /** Eight dot rows and eight custom glyphs. */
  DOTS_5X8("5x8"),
  /** Ten dot rows, one more for the cursor, and four custom glyphs. */
  DOTS_5X10("5x10");

  private final String spelling;

  FontSize(String spelling) {
    this.spelling = spelling;
  }

  /** Returns the spelling used in configuration. */
  @Override
  public String toString() {
    return spelling;
  }
}
