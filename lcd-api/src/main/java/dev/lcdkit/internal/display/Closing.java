package dev.lcdkit.internal.display;

import dev.lcdkit.config.OnClose;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.screen.CursorStyle;
import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Ends a display once, as {@code on-close} says: when asked to, or when the JVM shuts down. */
final class Closing {
  /** No later update will heal the screen. */
  static final int ATTEMPTS = 3;

  private static final long LONGEST_WAIT_SECONDS = 8;

  private final OnClose onClose;
  private final ScreenBuffer buffer;
  private final Updates updates;
  private final Sender sender;
  private final Delivery delivery;
  private final Set<Runnable> stops = ConcurrentHashMap.newKeySet();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable Thread closer;

  Closing(OnClose onClose, ScreenBuffer buffer, Updates updates, Sender sender, Delivery delivery) {
    this.onClose = onClose;
    this.buffer = buffer;
    this.updates = updates;
    this.sender = sender;
    this.delivery = delivery;
  }

  /** Runs an action first when the display closes. Returns what calls that off. */
  Runnable first(Runnable stop) {
    stops.add(stop);
    return () -> stops.remove(stop);
  }

  /** A kept screen needs no closing, so other hooks may still write to it. */
  void watchForExit(UpdateMode mode) {
    if (onClose != OnClose.KEEP) {
      first(new ExitHook(this::closeAtExit)::cancel);
    } else if (mode == UpdateMode.BACKGROUND) {
      first(new ExitHook(delivery::beforeExit)::cancel);
    }
  }

  private void closeAtExit() {
    updates.ignoreCallsOnceClosed();
    try {
      close();
    } catch (DeviceException e) {
      System.getLogger("dev.lcdkit")
          .log(Level.WARNING, "The display was left as it was: " + e.getMessage());
    }
  }

  /** If another thread is closing it, waits for that. */
  void close() {
    updates.close(this::end);
    if (!updates.isOpen() && !updates.isWithinUpdate() && !Thread.currentThread().equals(closer)) {
      try {
        ended.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void end() {
    closer = Thread.currentThread();
    try {
      stops.forEach(Runnable::run);
      if (onClose != OnClose.KEEP) {
        updates.locked(this::blank);
      }
      delivery.finish(onClose != OnClose.KEEP);
    } finally {
      try {
        sender.close();
      } finally {
        ended.countDown();
      }
    }
  }

  private void blank() {
    buffer.clear();
    buffer.cursor.style = CursorStyle.HIDDEN;
    if (onClose == OnClose.OFF) {
      buffer.displayOn = false;
      buffer.backlightOn = false;
    }
    sender.commit();
  }
}
