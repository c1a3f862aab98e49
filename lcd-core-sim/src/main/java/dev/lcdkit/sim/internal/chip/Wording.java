package dev.lcdkit.sim.internal.chip;

import java.util.Locale;

/** Times, bytes and bits, as a person would say them. */
public final class Wording {
  private Wording() {}

  /** Returns a time in the unit that suits it. */
  public static String time(long nanos) {
    if (nanos < 2_000) {
      return nanos + " ns";
    }
    return nanos < 1_000_000
        ? String.format(Locale.ROOT, "%.1f us", nanos / 1e3)
        : String.format(Locale.ROOT, "%.3f ms", nanos / 1e6);
  }

  public static String hex(int value) {
    return String.format("0x%02X", value);
  }

  public static String pick(int value, int bit, String set, String clear) {
    return (value & bit) != 0 ? set : clear;
  }
}
