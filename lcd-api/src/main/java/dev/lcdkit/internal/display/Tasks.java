package dev.lcdkit.internal.display;

import dev.lcdkit.spi.LcdClock;
import java.util.concurrent.Executor;

/** Runs a display's own tasks on its clock, never from within one of its updates. */
record Tasks(LcdClock clock, Updates updates) implements Executor {
  private static final long RETRY_NANOS = 1_000_000;

  @Override
  public void execute(Runnable task) {
    at(clock.nanos(), task);
  }

  /** A painter that sleeps on a virtual clock runs what falls due, with its picture half done. */
  LcdClock.Alarm at(long deadline, Runnable task) {
    return clock.schedule(
        deadline,
        () -> {
          if (updates.isWithinUpdate()) {
            at(clock.nanos() + RETRY_NANOS, task);
          } else {
            task.run();
          }
        });
  }
}
