package dev.lcdkit.screen;

/** What printing does when it reaches the end of a row. */
public enum Overflow {
  /** Goes on in the next row, and scrolls up after the last. */
  WRAP,
  /** Drops the rest of the line. */
  CLIP,
  /** Goes on into the chip's memory beyond the edge, which a display shift brings into view. */
  OFF_SCREEN
}
