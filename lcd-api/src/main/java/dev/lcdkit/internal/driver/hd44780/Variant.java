package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.Timing;
import java.time.Duration;

/** The chips that take an HD44780's instructions, and how each differs. */
public enum Variant {
  HD44780,

  /** A character OLED's. Its Clear is often quoted as 6.2 ms, which is not confirmed. */
  WS0010;

  private static final Duration WS0010_CLEAR = Duration.ofNanos(6_200_000);

  /** Returns the times of the chip that a {@code timing} key alone implies. */
  public static ExecutionTimes timesImpliedBy(Timing timing) {
    return (timing.equals(Timing.WS0010) ? WS0010 : HD44780).times(timing);
  }

  /** Ten clocks, and 410 for Clear and Return Home. */
  ExecutionTimes times(Timing timing) {
    Duration home = clocks(410, timing.kilohertz(), 100);
    return new ExecutionTimes(
        clocks(10, timing.kilohertz(), 1), home, this == WS0010 ? WS0010_CLEAR : home);
  }

  /** Tells whether the address counter runs from the end of one line into the other. */
  boolean linesJoin() {
    return this != WS0010;
  }

  /** Returns how many zero nibbles end 4-bit mode, or 0 if function sets do. */
  int zeroNibbles() {
    return this == WS0010 ? 5 : 0;
  }

  private static Duration clocks(int count, int kilohertz, int roundUpToMicros) {
    long step = (long) kilohertz * roundUpToMicros;
    return Duration.ofNanos((count * 1000L + step - 1) / step * roundUpToMicros * 1000);
  }
}
