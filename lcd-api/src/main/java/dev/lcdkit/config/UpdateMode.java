package dev.lcdkit.config;

/** Who sends an update to the module: the {@code updates} key. */
public enum UpdateMode {
  /** The call itself, which returns when the glass shows it and throws if the device fails. */
  IMMEDIATE,
  /** A daemon thread. A call returns at once, and a missing device is a state, not an exception. */
  BACKGROUND
}
