package dev.lcdkit.terminal.internal.stage;

import java.util.concurrent.Semaphore;

/** Wakes the drawing thread. Ringing never blocks, and costs one read while it is rung already. */
final class Doorbell {
  private final Semaphore rings = new Semaphore(0);

  void ring() {
    if (rings.availablePermits() == 0) {
      rings.release();
    }
  }

  void await() throws InterruptedException {
    rings.acquire();
  }

  /** Tells whether it rang since the last look. */
  boolean rangAgain() {
    return rings.drainPermits() > 0;
  }
}
