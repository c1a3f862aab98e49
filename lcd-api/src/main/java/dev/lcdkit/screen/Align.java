package dev.lcdkit.screen;

/** Where text sits in a row or a field that is wider than it. */
public enum Align {
  LEFT,
  /** An odd cell goes to the right. */
  CENTER,
  RIGHT
}
