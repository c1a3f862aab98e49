package dev.lcdkit.config;

/** The level that turns a backlight or a chip select on: the {@code .active} keys. */
public enum Polarity {
  HIGH,
  LOW
}
