package dev.lcdkit.internal.display;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One update at a time, each all or nothing, until the display is closed. */
public final class Updates {
  private final Contents contents;
  private final ScreenBuffer buffer;
  private final ScreenBuffer beforeUpdate;
  private final Strictness strictness;
  private final Runnable show;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile boolean open = true;
  private Phase phase = Phase.IDLE;
  private @Nullable Runnable closing;

  private enum Phase {
    IDLE,
    /** In a change that further ones join. */
    JOINABLE,
    /** In a change that no other may join. */
    EXCLUSIVE
  }

  /**
   * @param show runs after each change that was accepted
   */
  Updates(LcdConfig config, Contents contents, Runnable show) {
    this.contents = contents;
    this.show = show;
    buffer = contents.buffer();
    beforeUpdate = new ScreenBuffer(buffer.layout);
    strictness = new Strictness(config, contents);
  }

  public boolean isOpen() {
    return open;
  }

  boolean isLockedByCaller() {
    return lock.isHeldByCurrentThread();
  }

  /** Changes the buffer and shows it. A call from within another joins that one. */
  public void update(Runnable change) {
    if (lock.isHeldByCurrentThread() && phase == Phase.JOINABLE) {
      changeOrRollBack(change, new ScreenBuffer(buffer.layout));
    } else {
      runAlone("An update of the text", () -> apply(Phase.JOINABLE, change));
    }
  }

  /** As {@link #update}, for a change that no other may join and that may join no other. */
  public void updateAlone(String call, Runnable change) {
    runAlone(call, () -> apply(Phase.EXCLUSIVE, change));
  }

  /**
   * Takes a slot for a glyph, or with null releases it. Slots are no part of the buffer and cannot
   * be rolled back, so this joins no other update.
   */
  public void define(String call, int slot, @Nullable Glyph glyph) {
    runAlone(
        call,
        () -> {
          if (glyph != null) {
            strictness.refuseAdded(strictness.degraded(), contents.degradedIfDefined(slot, glyph));
          }
          contents.define(slot, glyph);
          show.run();
        });
  }

  public void refuseIfStrict(List<Degradation> degraded) {
    strictness.refuseAdded(List.of(), degraded);
  }

  public <T> T query(Supplier<T> question) {
    lock.lock();
    try {
      return question.get();
    } finally {
      lock.unlock();
    }
  }

  /** Runs between updates. */
  void runAlone(String call, Runnable action) {
    lock.lock();
    try {
      if (!open) {
        throw new UsageException("This display is closed. Open it again with Lcd.open().");
      } else if (phase != Phase.IDLE) {
        throw new UsageException(
            call
                + " cannot be part of a draw, an edit or a widget. Make it after the painter has returned.");
      }
      action.run();
    } finally {
      leave();
    }
  }

  /** Runs work that nobody asked for. Returns false, having done nothing, within an update. */
  boolean runUnasked(Runnable work) {
    lock.lock();
    try {
      if (open && phase == Phase.IDLE) {
        work.run();
      }
      return phase == Phase.IDLE;
    } finally {
      lock.unlock();
    }
  }

  /** Takes no more updates and runs a last action, once: now, or after the present update. */
  void close(Runnable last) {
    lock.lock();
    closing = last;
    leave();
  }

  private void leave() {
    try {
      if (closing != null && open && phase == Phase.IDLE) {
        open = false;
        closing.run();
      }
    } finally {
      lock.unlock();
    }
  }

  private void apply(Phase within, Runnable change) {
    List<Degradation> alreadyDegraded = strictness.degraded();
    phase = within;
    try {
      changeOrRollBack(
          () -> {
            change.run();
            strictness.refuseAdded(alreadyDegraded, strictness.degraded());
          },
          beforeUpdate);
    } finally {
      phase = Phase.IDLE;
    }
    show.run();
  }

  private void changeOrRollBack(Runnable change, ScreenBuffer before) {
    before.copyFrom(buffer);
    try {
      change.run();
    } catch (Throwable e) {
      buffer.copyFrom(before);
      throw e;
    }
  }
}
