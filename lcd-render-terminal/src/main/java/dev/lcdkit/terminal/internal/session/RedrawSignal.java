package dev.lcdkit.terminal.internal.session;

import java.util.concurrent.Semaphore;

/** Wakes the drawing thread. A request never blocks, and costs one read while another waits. */
final class RedrawSignal {
  private final Semaphore requests = new Semaphore(0);

  void request() {
    if (requests.availablePermits() == 0) {
      requests.release();
    }
  }

  void await() throws InterruptedException {
    requests.acquire();
  }

  /** Tells whether there was a request since the last look. */
  boolean requestedAgain() {
    return requests.drainPermits() > 0;
  }
}
