package dev.lcdkit.internal.timing;

import dev.lcdkit.config.Timing;
import java.time.Duration;

/**
 * The time to allow after each byte.
 *
 * @param ordinary any byte but Clear and Return Home
 * @param home Return Home
 * @param clear Clear
 */
public record ExecutionTimes(Duration ordinary, Duration home, Duration clear) {
  /** Over 40 ms from when the supply reaches 2.7 V. */
  public static final Duration POWER_ON = Duration.ofMillis(50);

  /** Often quoted for the WS0010, and not confirmed. */
  private static final Duration WS0010_CLEAR = Duration.ofNanos(6_200_000);

  /** Ten clocks, and 410 for Clear and Return Home. */
  public static ExecutionTimes ofHd44780(Timing timing) {
    Duration home = clocks(410, timing.kilohertz(), 100);
    return new ExecutionTimes(
        clocks(10, timing.kilohertz(), 1),
        home,
        timing.equals(Timing.WS0010) ? WS0010_CLEAR : home);
  }

  /** At most three clocks. The datasheet allows a 20 µs period and tests at 250 kHz. */
  public static Duration ofKs0108(Timing timing) {
    int kilohertz =
        timing.equals(Timing.SAFE) ? 50 : timing.equals(Timing.NOMINAL) ? 250 : timing.kilohertz();
    return clocks(3, kilohertz, 1);
  }

  /** Returns the time for an HD44780 instruction. */
  public Duration ofInstruction(int instruction) {
    return instruction == 0x01 ? clear : (instruction & 0xFE) == 0x02 ? home : ordinary;
  }

  private static Duration clocks(int count, int kilohertz, int roundUpToMicros) {
    long step = (long) kilohertz * roundUpToMicros;
    return Duration.ofNanos((count * 1000L + step - 1) / step * roundUpToMicros * 1000);
  }
}
