package dev.lcdkit.spi;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.internal.clock.RealTime;
import dev.lcdkit.internal.clock.Timer;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Real time. Short waits spin, since the scheduler wakes a thread 50 µs late or more. */
final class SystemClock implements LcdClock, RealTime {
  private static final long WAKE_UP_NANOS = 100_000;
  private static final long SHORTEST_PARK_NANOS = 2 * WAKE_UP_NANOS;

  private final long origin = System.nanoTime();
  private final Timer timer = new Timer(this::nanos);

  @Override
  public long nanos() {
    return System.nanoTime() - origin;
  }

  @Override
  public Instant instant() {
    return Instant.now();
  }

  @Override
  public void waitUntil(long deadline) {
    boolean interrupted = false;
    for (long left = deadline - nanos(); left > 0; left = deadline - nanos()) {
      if (left > SHORTEST_PARK_NANOS) {
        // A set flag would make every park return at once.
        interrupted |= Thread.interrupted();
        LockSupport.parkNanos(left - WAKE_UP_NANOS);
      } else {
        Thread.onSpinWait();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void sleepUntil(long deadline) throws InterruptedException {
    while (!Thread.interrupted()) {
      long left = deadline - nanos();
      if (left <= 0) {
        return;
      }
      LockSupport.parkNanos(left);
    }
    throw new InterruptedException();
  }

  @Override
  public Alarm schedule(long deadline, Runnable task) {
    return timer.schedule(deadline, requireNonNull(task, "task"))::run;
  }
}
