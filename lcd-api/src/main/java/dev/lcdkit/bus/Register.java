package dev.lcdkit.bus;

/** The level of RS: which of a controller's registers a {@link Bus} reaches. */
public enum Register {
  /** RS low: instructions when written, the status when read. */
  INSTRUCTION,
  /** RS high: the display's memory. */
  DATA
}
