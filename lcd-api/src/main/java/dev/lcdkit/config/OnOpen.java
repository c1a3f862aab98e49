package dev.lcdkit.config;

/** What opening does to the text already on the glass: the {@code on-open} key. */
public enum OnOpen {
  /** Starts from a blank screen. */
  CLEAR,
  /** Leaves each cell as it is until the program writes to it. */
  KEEP
}
