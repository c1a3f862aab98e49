package dev.lcdkit.config;

/** What closing leaves on the glass: the {@code on-close} key. */
public enum OnClose {
  /** Leaves the text and the backlight. */
  KEEP,
  /** Blanks the screen and leaves the backlight. */
  CLEAR,
  /** Blanks the screen, and turns the display and the backlight off. */
  OFF
}
