package dev.lcdkit.internal.text.encode;

/** The control characters that mean something to a cursor. None ever reaches the chip as a code. */
public enum Control {
  CARRIAGE_RETURN,
  LINE_FEED,
  TAB,
  BACKSPACE,
  FORM_FEED
}
