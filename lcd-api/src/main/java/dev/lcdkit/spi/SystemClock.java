package dev.lcdkit.spi;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Real time. Short waits spin, since the scheduler wakes a thread 50 µs late or more. */
final class SystemClock implements LcdClock {
  private static final long WAKE_UP_NANOS = 100_000;
  private static final long SHORTEST_PARK_NANOS = 2 * WAKE_UP_NANOS;

  private final long origin = System.nanoTime();
  private @Nullable ScheduledThreadPoolExecutor timer;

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
        timer().schedule(() -> runLogged(task), deadline - nanos(), TimeUnit.NANOSECONDS);
    return () -> future.cancel(false);
  }

  private static void runLogged(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      System.getLogger("dev.lcdkit").log(Level.ERROR, "A scheduled task failed", e);
    }
  }

  /** A thread for each clock, so that a slow display holds up no other. It ends when idle. */
  private synchronized ScheduledThreadPoolExecutor timer() {
    if (timer == null) {
      timer = new ScheduledThreadPoolExecutor(1, SystemClock::daemon);
      timer.setRemoveOnCancelPolicy(true);
      timer.setKeepAliveTime(1, TimeUnit.MINUTES);
      timer.allowCoreThreadTimeOut(true);
    }
    return timer;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lcdkit-clock");
    thread.setDaemon(true);
    return thread;
  }
}
