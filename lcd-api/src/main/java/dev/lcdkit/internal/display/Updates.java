package dev.lcdkit.internal.display;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One update at a time, each all or nothing, until the display is closed. */
public final class Updates {
  private static final String TEXT = "An update of the text";

  private final Contents contents;
  private final ScreenBuffer buffer;
  private final ScreenBuffer beforeUpdate;
  private final Strictness strictness;
  private final Runnable show;
  private final DisplayLock lock = new DisplayLock(this::abandon);

  @SuppressWarnings("ThreadLocalUsage") // Set only while a widget draws on this display.
  private final ThreadLocal<@Nullable Draft> drafts = new ThreadLocal<>();

  private volatile boolean open = true;
  private volatile boolean exiting;
  private Phase phase = Phase.IDLE;
  private @Nullable Runnable closing;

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

  /** Changes the buffer and shows it. A call from within another joins that one. */
  public void update(Runnable change) {
    paint(changes -> changes.execute(change));
  }

  /** As {@link #update}, for a painter that hands each of its changes to an executor. */
  public void paint(Consumer<Executor> painter) {
    paint(TEXT, Phase.JOINABLE, painter);
  }

  /** As {@link #paint}, for changes that no other may join and that may join no other. */
  public void paintAlone(String call, Consumer<Executor> painter) {
    paint(call, Phase.EXCLUSIVE, painter);
  }

  private void paint(String call, Phase within, Consumer<Executor> painter) {
    Draft draft = drafts.get();
    if (draft != null) {
      draft.gather(call, within, painter);
    } else if (lock.holds() > 0 && phase == Phase.JOINABLE && within == Phase.JOINABLE) {
      changeOrRollBack(() -> painter.accept(Runnable::run), new ScreenBuffer(buffer.layout));
    } else {
      runAlone(call, () -> apply(within, () -> painter.accept(Runnable::run)));
    }
  }

  /**
   * Runs code that calls this display, holding no lock, and then makes its changes as one update.
   *
   * @param wanted asked under the lock whether the changes are still to be made
   */
  public void draft(Runnable calls, BooleanSupplier wanted) {
    if (isDrafting() || lock.holds() > 0) {
      calls.run();
      return;
    }
    if (!checkOpen()) {
      return;
    }
    Draft draft = new Draft();
    drafts.set(draft);
    try {
      try {
        calls.run();
      } finally {
        drafts.remove();
      }
      paint(
          TEXT, draft.kind, changes -> draft.replay(wanted.getAsBoolean() ? changes : none -> {}));
    } finally {
      if (draft.closing != null) {
        draft.closing.run();
      }
    }
  }

  private boolean isDrafting() {
    return drafts.get() != null;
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
      leave();
    }
  }

  /** Runs under the lock, open or not. */
  void locked(Runnable work) {
    lock.lock();
    try {
      work.run();
    } finally {
      leave();
    }
  }

  /** Runs between updates. */
  void runAlone(String call, Runnable action) {
    locked(
        () -> {
          if (checkAlone(call)) {
            action.run();
          }
        });
  }

  /** Throws within an update. Returns false if the call is to be ignored. */
  boolean checkAlone(String call) {
    boolean wanted = checkOpen();
    (isDrafting() ? Phase.EXCLUSIVE : lock.holds() > 0 ? phase : Phase.IDLE).checkIdle(call);
    return wanted;
  }

  private boolean checkOpen() {
    boolean wasOpen = open;
    if (!wasOpen && !exiting) {
      throw new UsageException("This display is closed. Open it again with Lcd.open().");
    }
    return wasOpen;
  }

  /**
   * Tells whether the caller is within an update, as a painter that sleeps on a virtual clock is.
   */
  boolean isWithinUpdate() {
    return lock.holds() > 0 || isDrafting();
  }

  /** The program did not ask for the coming close, so its later calls are no mistake. */
  void ignoreCallsOnceClosed() {
    exiting = true;
  }

  boolean isExiting() {
    return exiting;
  }

  /**
   * Takes no more updates and then runs a last action off the lock, once: now, or after the
   * caller's own update.
   */
  void close(Runnable last) {
    Draft draft = drafts.get();
    if (draft != null) {
      draft.closing = () -> close(last);
    } else {
      locked(() -> closing = last);
    }
  }

  private void leave() {
    Runnable last = open && lock.holds() == 1 ? closing : null;
    if (last != null) {
      open = false;
    }
    lock.unlock();
    if (last != null) {
      last.run();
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
    if (open) {
      show.run();
    }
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

  /** Drops the update of a thread that will never finish it. */
  private void abandon() {
    if (phase != Phase.IDLE) {
      buffer.copyFrom(beforeUpdate);
      phase = Phase.IDLE;
    }
  }
}
