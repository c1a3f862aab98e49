package dev.lcdkit.spi;

/** Who drives the data lines, seen from the host. Used with {@link PinPort}. */
public enum DataDirection {
  /** The host drives them. */
  OUTPUT,
  /** The host has let go, so that the module may. */
  INPUT
}
