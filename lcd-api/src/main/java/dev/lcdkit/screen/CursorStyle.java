package dev.lcdkit.screen;

/** How the cursor is shown. */
public enum CursorStyle {
  HIDDEN,
  /** A blinking block. */
  BLINK,
  /** A steady line under the cell. */
  UNDERLINE,
  /** The line and the block together. */
  UNDERLINE_AND_BLINK;

  /** Tells whether this includes the line. */
  public boolean underlines() {
    return this == UNDERLINE || this == UNDERLINE_AND_BLINK;
  }

  /** Tells whether this includes the block. */
  public boolean blinks() {
    return this == BLINK || this == UNDERLINE_AND_BLINK;
  }
}
