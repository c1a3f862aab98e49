package dev.lcdkit.internal.display;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.spi.LcdClock;
import java.lang.System.Logger.Level;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Paints unasked: for {@code refresh}, and for a cursor that the driver itself blinks. */
final class Refresher {
  private final LcdConfig config;
  private final LcdClock clock;
  private final Contents contents;
  private final Updates updates;
  private final Sender sender;
  private boolean failureLogged;
  private LcdClock.@Nullable Alarm refresh;
  private LcdClock.@Nullable Alarm blink;

  Refresher(LcdConfig config, LcdClock clock, Contents contents, Updates updates, Sender sender) {
    this.config = config;
    this.clock = clock;
    this.contents = contents;
    this.updates = updates;
    this.sender = sender;
  }

  void start() {
    if (config.refresh().isPresent()) {
      long due = clock.nanos() + config.refresh().get().toNanos();
      refresh = clock.schedule(due, () -> unasked(this::refresh));
    }
  }

  /** Paints, and sees to the next blink. */
  void paint() {
    // First, so that a failure does not stop the blinking.
    long next = contents.nextRepaint(clock.nanos());
    if (blink == null && next >= 0) {
      blink = clock.schedule(next, () -> unasked(this::blink));
    }
    sender.paint();
    failureLogged = false;
  }

  void stop() {
    for (LcdClock.Alarm alarm : new LcdClock.@Nullable Alarm[] {refresh, blink}) {
      if (alarm != null) {
        alarm.cancel();
      }
    }
  }

  private void blink() {
    blink = null;
    paint();
  }

  private void refresh() {
    start();
    // No wait: the next turn makes up for a chip in reset.
    sender.heal(Duration.ZERO);
    failureLogged = false;
  }

  /** Nobody is there to catch a failure, so the first of a series is logged. */
  private void unasked(Runnable work) {
    try {
      if (!updates.runUnasked(work)) {
        // A painter is sleeping on a virtual clock. Its picture is not finished.
        clock.schedule(clock.nanos() + 1_000_000, () -> unasked(work));
      }
    } catch (DeviceException e) {
      if (!failureLogged) {
        System.getLogger("dev.lcdkit")
            .log(Level.WARNING, "The display could not be refreshed: " + e.getMessage());
      }
      failureLogged = true;
    }
  }
}
