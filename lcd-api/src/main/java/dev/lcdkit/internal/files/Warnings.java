package dev.lcdkit.internal.files;

import java.lang.System.Logger.Level;

/** Tells of input that was read, but perhaps not as its writer meant. */
public final class Warnings {
  private Warnings() {}

  /** Logs a warning. The logger is found only now, since that would slow every start. */
  public static void log(String message) {
    System.getLogger("dev.lcdkit").log(Level.WARNING, message);
  }
}
