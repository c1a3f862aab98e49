package dev.lcdkit.internal.menu;

import dev.lcdkit.error.DeviceException;
import dev.lcdkit.internal.clock.FailureKeeper;
import dev.lcdkit.spi.LcdClock;
import java.lang.System.Logger.Level;

/**
 * Reports failures that nobody is there to catch. Of those that recur at each redraw, the first.
 */
final class Mishaps {
  private final LcdClock clock;
  private boolean inThisRedraw;
  private boolean inLastRedraw;

  Mishaps(LcdClock clock) {
    this.clock = clock;
  }

  /** Logs what the application threw, and fails a test that is running. */
  void inApplication(Throwable failure) {
    if (clock instanceof FailureKeeper keeper) {
      keeper.unreported().add(failure);
    }
    System.getLogger("dev.lcdkit")
        .log(Level.ERROR, "A front panel's widget, getter, setter or action failed", failure);
  }

  void inDrawing(Throwable failure) {
    if (isFirst()) {
      inApplication(failure);
    }
  }

  void inDevice(DeviceException failure) {
    if (isFirst()) {
      System.getLogger("dev.lcdkit")
          .log(
              Level.WARNING,
              "A front panel could not draw, and keeps trying: " + failure.getMessage());
    }
  }

  void beginRedraw() {
    inLastRedraw = inThisRedraw;
    inThisRedraw = false;
  }

  private boolean isFirst() {
    boolean first = !inThisRedraw && !inLastRedraw;
    inThisRedraw = true;
    return first;
  }
}
