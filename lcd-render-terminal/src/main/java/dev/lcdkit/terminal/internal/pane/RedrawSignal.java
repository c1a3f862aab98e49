package dev.lcdkit.terminal.internal.pane;

import dev.lcdkit.spi.LcdClock;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** Wakes the drawing thread. A request never blocks, and costs one read while another waits. */
public final class RedrawSignal {
  /** The bus counts as at rest after this long, so that a half-sent update is seldom drawn. */
  private static final Duration REST = Duration.ofMillis(5);

  private static final int MOST_WAITS_FOR_REST = 12;
  private static final Duration BETWEEN_FRAMES = Duration.ofMillis(12);

  private final Semaphore requests = new Semaphore(0);
  private final LcdClock clock = LcdClock.system();

  public void request() {
    if (requests.availablePermits() == 0) {
      requests.release();
    }
  }

  /** Waits until the next frame is wanted and due. */
  public void awaitFrame() throws InterruptedException {
    clock.sleep(BETWEEN_FRAMES);
    requests.acquire();
    int waits = 0;
    do {
      clock.sleep(REST);
    } while (requests.drainPermits() > 0 && ++waits < MOST_WAITS_FOR_REST);
  }
}
