package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.Timing;
import java.time.Duration;

/** The chips that take an HD44780's instructions, and how each differs. */
public enum Variant {
  HD44780,

  /** A character OLED's. Its Clear is often quoted as 6.2 ms, which is not confirmed. */
  WS0010,
  /** A little slower: 43 µs for data and 1.53 ms for Clear, at 270 kHz. */
  AIP31068,
  /** Has an {@link ExtendedTable}. How slow one can be is not known, so it waits as an AIP31068. */
  ST7032;

  private static final Duration WS0010_CLEAR = Duration.ofNanos(6_200_000);

  /** Returns the times of the chip that a {@code timing} key alone implies. */
  public static ExecutionTimes timesImpliedBy(Timing timing) {
    return (timing.equals(Timing.WS0010) ? WS0010 : HD44780).times(timing);
  }

  /** On an HD44780 ten clocks, and 410 for Clear and Return Home. */
  ExecutionTimes times(Timing timing) {
    boolean slower = hasOwnI2c();
    Duration home = clocks(slower ? 413.1 : 410, timing.kilohertz(), 100);
    return new ExecutionTimes(
        clocks(slower ? 11.61 : 10, timing.kilohertz(), 1),
        home,
        this == WS0010 ? WS0010_CLEAR : home);
  }

  /** Tells whether the address counter runs from the end of one line into the other. */
  boolean linesJoin() {
    return this != WS0010;
  }

  boolean hasOwnI2c() {
    return this == AIP31068 || this == ST7032;
  }

  /** Returns the bits of a function set that mean something. */
  int functionBits() {
    return this == ST7032 ? 0xFD : 0xFC;
  }

  /** Returns how many zero nibbles end 4-bit mode, or 0 if function sets do. */
  int zeroNibbles() {
    return this == WS0010 ? 5 : 0;
  }

  private static Duration clocks(double count, int kilohertz, int roundUpToMicros) {
    long step = (long) kilohertz * roundUpToMicros;
    return Duration.ofNanos((Math.round(count * 1000) + step - 1) / step * roundUpToMicros * 1000);
  }
}
