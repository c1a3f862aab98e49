package dev.lcdkit.keys;

/** One of six buttons, or a way to turn the encoder. An encoder's own button is {@link #SELECT}. */
public enum Key {
  UP,
  DOWN,
  LEFT,
  RIGHT,
  SELECT,
  BACK,
  CLOCKWISE,
  COUNTERCLOCKWISE;

  /** Tells whether this is a button, which can be held, rather than a turn of the encoder. */
  public boolean isButton() {
    return this != CLOCKWISE && this != COUNTERCLOCKWISE;
  }
}
