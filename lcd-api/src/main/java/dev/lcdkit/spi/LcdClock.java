package dev.lcdkit.spi;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;

/**
 * A backend's time. Pace a program with {@code display.clock().sleep(...)} rather than {@code
 * Thread.sleep}: on the emulator the time is then virtual, so an hour takes milliseconds and every
 * run is the same.
 */
public interface LcdClock {

  /** Returns a clock of real time that starts now. */
  static LcdClock system() {
    return new SystemClock();
  }

  /** Returns the nanoseconds since this clock started. They never decrease. */
  long nanos();

  /** Returns the date and time. A virtual clock starts at noon UTC on 1 January 2000. */
  Instant instant();

  /**
   * Waits precisely, as a bus must: never returns early, ignores an interrupt but keeps its flag,
   * and runs no scheduled task.
   *
   * @param deadline a reading of {@link #nanos()}
   */
  void waitUntil(long deadline);

  /**
   * Sleeps at no cost in CPU. A virtual clock runs the tasks that fall due, on the calling thread.
   *
   * @param deadline a reading of {@link #nanos()}
   */
  void sleepUntil(long deadline) throws InterruptedException;

  /** Sleeps for a time, as {@link #sleepUntil} does. */
  default void sleep(Duration duration) throws InterruptedException {
    requireNonNull(duration, "duration");
    long now = nanos();
    Duration longest = Duration.ofNanos(Long.MAX_VALUE / 2 - now);
    sleepUntil(now + (duration.compareTo(longest) < 0 ? duration : longest).toNanos());
  }

  /**
   * Runs a task once, at or after a deadline: on a daemon thread in real time, and within {@link
   * #sleepUntil} in virtual time.
   *
   * @param deadline a reading of {@link #nanos()}
   */
  Alarm schedule(long deadline, Runnable task);

  /** A task that {@link #schedule} has yet to run. Keep it to call the task off. */
  interface Alarm {
    /** Keeps the task from running, unless it has begun. */
    void cancel();
  }
}
