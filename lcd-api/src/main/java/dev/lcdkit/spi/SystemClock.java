package dev.lcdkit.spi;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Real time. Short waits spin, since the scheduler wakes a thread 50 µs late or more. */
final class SystemClock implements LcdClock {
  private static final long WAKE_UP_NANOS = 100_000;
  private static final long SHORTEST_PARK_NANOS = 2 * WAKE_UP_NANOS;

  private final long origin = System.nanoTime();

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
    Future<?> future =
        Timers.POOL.schedule(() -> runLogged(task), deadline - nanos(), TimeUnit.NANOSECONDS);
    return () -> future.cancel(false);
  }

  private static void runLogged(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      System.getLogger("dev.lcdkit").log(Level.ERROR, "A scheduled task failed", e);
    }
  }

  /** Made at first use. Several threads, so that one slow display does not hold up the others. */
  private static final class Timers {
    static final ScheduledThreadPoolExecutor POOL =
        new ScheduledThreadPoolExecutor(4, Timers::daemon);

    static {
      POOL.setRemoveOnCancelPolicy(true);
    }

    private static Thread daemon(Runnable work) {
      Thread thread = new Thread(work, "lcdkit-clock");
      thread.setDaemon(true);
      return thread;
    }
  }
}
