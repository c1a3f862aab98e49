package dev.lcdkit.config;

/** The chip on the module: the {@code controller} key. More may be added. */
public enum ControllerType {
  /** The usual character controller, and its clones. */
  HD44780(Shows.CHARACTERS),
  /** A character OLED's, with a long Clear and its own start-up. Untested on a real one. */
  WS0010(Shows.CHARACTERS),
  /** A graphic controller, one for each 64 columns. */
  KS0108(Shows.DOTS, Line.D0, Line.CS1, Line.CS2);

  /** What a controller can drive. */
  enum Shows {
    CHARACTERS,
    DOTS
  }

  private final Shows shows;
  private final int lines;

  /**
   * @param needed its lines besides RS, E and D4-D7; D0 stands for D0-D3
   */
  ControllerType(Shows shows, Line... needed) {
    this.shows = shows;
    int bits = 0;
    for (Line line : needed) {
      bits |= line.bit();
    }
    lines = bits;
  }

  boolean drawsDots() {
    return shows == Shows.DOTS;
  }

  boolean needs(Line line) {
    return line.isHigh(lines);
  }

  /** Returns the spelling used in configuration. */
  @Override
  public String toString() {
    return Values.spell(name());
  }
}
