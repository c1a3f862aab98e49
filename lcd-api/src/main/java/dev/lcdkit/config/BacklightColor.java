package dev.lcdkit.config;

/** How an emulated module looks in a terminal and in pictures: the {@code sim.color} key. */
public enum BacklightColor {
  GREEN,
  BLUE,
  AMBER
}
