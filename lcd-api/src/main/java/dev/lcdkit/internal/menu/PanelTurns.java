package dev.lcdkit.internal.menu;

import dev.lcdkit.spi.LcdClock;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time make a panel's changes and redraw it. No lock is held meanwhile and
 * nobody waits for a turn: a thread that finds another at work leaves its change to that one.
 */
final class PanelTurns {
  private final LcdClock clock;
  private final Runnable redraw;
  private final Queue<Runnable> changes = new ConcurrentLinkedQueue<>();
  private @Nullable Thread worker;
  private boolean wanted;
  private boolean begun;

  PanelTurns(LcdClock clock, Runnable redraw) {
    this.clock = clock;
    this.redraw = redraw;
  }

  /** Takes the first turn, for which earlier changes have waited. */
  void begin() {
    synchronized (this) {
      begun = true;
      worker = Thread.currentThread();
    }
    work();
  }

  /** Makes a change on this thread, unless another is at work. */
  void now(Runnable change) {
    changes.add(change);
    take();
  }

  /** Has a change made on the clock's thread, since the caller may hold the application's locks. */
  void soon(Runnable change) {
    changes.add(change);
    // From a widget it waits for the next tick, or each redraw would ask for another.
    if (hasBegun() && !isMine()) {
      clock.schedule(clock.nanos(), this::take);
    }
  }

  synchronized boolean isMine() {
    return Thread.currentThread().equals(worker);
  }

  private synchronized boolean hasBegun() {
    return begun;
  }

  void take() {
    if (claim()) {
      work();
    }
  }

  private void work() {
    try {
      do {
        for (Runnable change = changes.poll(); change != null; change = changes.poll()) {
          change.run();
        }
        redraw.run();
      } while (keepIfWanted());
    } finally {
      release();
    }
  }

  private synchronized boolean claim() {
    wanted = worker != null;
    if (begun && worker == null) {
      worker = Thread.currentThread();
      return true;
    }
    return false;
  }

  private synchronized boolean keepIfWanted() {
    worker = wanted ? worker : null;
    wanted = false;
    return worker != null;
  }

  private synchronized void release() {
    if (isMine()) {
      worker = null;
    }
  }
}
