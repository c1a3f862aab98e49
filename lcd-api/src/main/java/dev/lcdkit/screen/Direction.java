package dev.lcdkit.screen;

/** Which way the cursor steps, text runs or the display shifts. */
public enum Direction {
  LEFT,
  RIGHT
}
