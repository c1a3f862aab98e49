package dev.lcdkit.config;

/** The time that the {@code sim} backend runs on: the {@code sim.clock} key. */
public enum SimClock {
  /** Passes only while the program sleeps on the display's clock, and then at once. */
  VIRTUAL,
  /** Passes by itself, as on a real module. */
  REAL
}
