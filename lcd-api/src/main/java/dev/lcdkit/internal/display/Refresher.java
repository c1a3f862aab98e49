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
  private final Contents contents;
  private final Tasks tasks;
  private final Delivery delivery;
  private volatile boolean failureLogged;
  private LcdClock.@Nullable Alarm refresh;
  private LcdClock.@Nullable Alarm blink;

  Refresher(LcdConfig config, Contents contents, Tasks tasks, Delivery delivery) {
    this.config = config;
    this.contents = contents;
    this.tasks = tasks;
    this.delivery = delivery;
  }

  void start() {
    if (config.refresh().isPresent()) {
      long due = tasks.clock().nanos() + config.refresh().get().toNanos();
      refresh = tasks.at(due, () -> unasked(this::refresh));
    }
  }

  /** Shows the contents, and sees to the next blink. */
  void show() {
    // First, so that a failure does not stop the blinking.
    long next = contents.nextRepaint(tasks.clock().nanos());
    if (blink == null && next >= 0) {
      blink = tasks.at(next, () -> unasked(this::blink));
    }
    delivery.show();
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
    show();
  }

  private void refresh() {
    start();
    // No wait: the next turn makes up for a chip in reset.
    delivery.heal(Duration.ZERO);
    failureLogged = false;
  }

  /** Nobody is there to catch a failure, so the first of a series is logged. */
  private void unasked(Runnable work) {
    Updates updates = tasks.updates();
    try {
      updates.locked(
          () -> {
            if (updates.isOpen()) {
              work.run();
            }
          });
    } catch (DeviceException e) {
      if (!failureLogged) {
        System.getLogger("dev.lcdkit")
            .log(Level.WARNING, "The display could not be refreshed: " + e.getMessage());
      }
      failureLogged = true;
    }
  }
}
