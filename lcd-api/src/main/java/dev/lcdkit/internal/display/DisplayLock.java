package dev.lcdkit.internal.display;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A reentrant lock that cannot hang a shutdown. A thread that calls {@code System.exit} never
 * unlocks, and neither does one that waits for it, so while the JVM ends a waiter takes over.
 */
final class DisplayLock {
  private static final long SLICE_MILLIS = 100;

  /** For an owner that may only be slow. */
  private static final int SLICES_OF_PATIENCE = 30;

  private final Runnable afterTakeover;
  private final AtomicReference<OwnedLock> current = new AtomicReference<>(new OwnedLock());

  private static final class OwnedLock extends ReentrantLock {
    private static final long serialVersionUID = 1;

    boolean ownerIsExiting() {
      Thread owner = getOwner();
      return owner != null
          && Arrays.stream(owner.getStackTrace())
              .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }
  }

  /**
   * @param afterTakeover mends what the earlier owner left half done
   */
  DisplayLock(Runnable afterTakeover) {
    this.afterTakeover = afterTakeover;
  }

  void lock() {
    for (int slices = 0; ; ) {
      OwnedLock lock = requireNonNull(current.get());
      if (tryLock()) {
        return;
      }
      if (ExitHook.isShuttingDown() && (++slices > SLICES_OF_PATIENCE || lock.ownerIsExiting())) {
        OwnedLock fresh = new OwnedLock();
        fresh.tryLock();
        if (current.compareAndSet(lock, fresh)) {
          afterTakeover.run();
          return;
        }
        slices = 0;
      }
    }
  }

  /** Waits a tenth of a second at most. An interrupt ends nothing, and keeps its flag. */
  boolean tryLock() {
    OwnedLock lock = requireNonNull(current.get());
    boolean interrupted = Thread.interrupted();
    try {
      if (lock.tryLock(SLICE_MILLIS, TimeUnit.MILLISECONDS) && !lock.equals(current.get())) {
        lock.unlock();
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return lock.isHeldByCurrentThread();
  }

  void unlock() {
    if (holds() > 0) {
      requireNonNull(current.get()).unlock();
    }
  }

  /** Returns how often the caller holds it. */
  int holds() {
    return requireNonNull(current.get()).getHoldCount();
  }
}
