package dev.lcdkit.internal.clock;

import dev.lcdkit.error.UsageException;
import java.time.Duration;

/** Checks durations, and keeps their arithmetic within a long. */
public final class Times {
  private static final Duration SHORTEST_STEP = Duration.ofMillis(1);
  private static final Duration LONGEST_STEP = Duration.ofDays(1);
  private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE / 4);

  private Times() {}

  /** Returns the nanoseconds of a time that something repeats by. */
  public static long step(String name, Duration time) {
    if (time.compareTo(SHORTEST_STEP) < 0 || time.compareTo(LONGEST_STEP) > 0) {
      throw new UsageException(
          "The " + name + " is " + time + ". Give one millisecond to one day.");
    }
    return time.toNanos();
  }

  /** Returns the nanoseconds of a length of time, which may be zero; at most 73 years' worth. */
  public static long span(String name, Duration time) {
    if (time.isNegative()) {
      throw new UsageException("The " + name + " is " + time + ". Give zero or more.");
    }
    return (time.compareTo(FOR_EVER) < 0 ? time : FOR_EVER).toNanos();
  }

  public static long elapsed(Duration time) {
    return span("elapsed time", time);
  }
}
