package dev.lcdkit.config;

/** The chip on the module: the {@code controller} key. More may be added. */
public enum ControllerType {
  /** The usual character controller, and its clones. */
  HD44780,
  /** A character OLED's, with a long Clear and its own start-up. Untested on a real one. */
  WS0010,
  /** A graphic controller, one for each 64 columns. */
  KS0108;

  /** Returns the spelling used in configuration. */
  @Override
  public String toString() {
    return Values.spell(name());
  }
}
