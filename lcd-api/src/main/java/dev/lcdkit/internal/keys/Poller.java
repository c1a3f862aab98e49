package dev.lcdkit.internal.keys;

import dev.lcdkit.internal.clock.RealTime;
import dev.lcdkit.spi.LcdClock;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/** Takes samples until it is stopped, with a full period between two however late one was. */
final class Poller {
  private final LcdClock clock;
  private final long periodNanos;
  private final Runnable sample;
  private volatile boolean stopped;
  private volatile LcdClock.@Nullable Alarm alarm;
  private boolean failing;

  Poller(LcdClock clock, long periodNanos, Runnable sample) {
    this.clock = clock;
    this.periodNanos = periodNanos;
    this.sample = sample;
  }

  void sampleNow() {
    sample.run();
  }

  void start() {
    alarm =
        clock.schedule(
            clock.nanos() + periodNanos, clock instanceof RealTime ? this::loop : this::once);
  }

  void stop() {
    stopped = true;
    LcdClock.Alarm pending = alarm;
    if (pending != null) {
      pending.cancel();
    }
  }

  private void once() {
    attempt();
    if (!stopped) {
      start();
    }
  }

  /** Keeping the thread wakes it once for each sample, where scheduling would wake two. */
  private void loop() {
    while (!stopped) {
      attempt();
      try {
        clock.sleepUntil(clock.nanos() + periodNanos);
      } catch (InterruptedException e) {
        // Whoever interrupts every thread is ending the program.
        return;
      }
    }
  }

  /** Nobody is there to catch a failure, so the first of a series is logged. */
  private void attempt() {
    try {
      sample.run();
      failing = false;
    } catch (RuntimeException e) {
      if (!failing && !stopped) {
        System.getLogger("dev.lcdkit")
            .log(
                Level.WARNING,
                "The keys could not be read, and are still polled: " + e.getMessage());
      }
      failing = true;
    }
  }
}
