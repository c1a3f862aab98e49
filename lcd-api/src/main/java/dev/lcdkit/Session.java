package dev.lcdkit;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnClose;
import dev.lcdkit.config.Unprintable;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UnprintableTextException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.bus.Link;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.panel.Panel;
import dev.lcdkit.internal.picture.Picture;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The life of an open display: one update at a time, each all or nothing, until it is closed. */
final class Session {
  private static final int CLOSING_ATTEMPTS = 3;

  final LcdConfig config;
  final Link link;
  final Panel panel;

  private final ReentrantLock lock = new ReentrantLock();
  private final Picture beforeUpdate;
  private volatile boolean open = true;
  private boolean updating;
  private boolean exclusive;
  private boolean closeAsked;
  private boolean failureLogged;
  private LcdClock.@Nullable Alarm refresh;
  private LcdClock.@Nullable Alarm repaint;

  private Session(LcdConfig config, Link link, Panel panel) {
    this.config = config;
    this.link = link;
    this.panel = panel;
    beforeUpdate = new Picture(panel.picture.layout);
  }

  static Session start(LcdConfig config, Link link, Panel panel) {
    Session session = new Session(config, link, panel);
    try {
      panel.open();
    } catch (Throwable e) {
      try {
        link.close();
      } catch (RuntimeException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
    session.scheduleRefresh();
    link.port().beforeWithdrawal(session::close);
    return session;
  }

  boolean isOpen() {
    return open;
  }

  /** Changes the picture and paints it. A call from within another joins that one. */
  void update(Runnable change) {
    lock.lock();
    try {
      checkOpen();
      if (updating && !exclusive) {
        joinOrRollBack(change);
        return;
      }
      checkNotNested("An update of the text");
      changeOrRollBack(change);
      paint();
    } finally {
      leave();
    }
  }

  private void joinOrRollBack(Runnable change) {
    Picture before = new Picture(panel.picture.layout);
    before.copyFrom(panel.picture);
    try {
      change.run();
    } catch (Throwable e) {
      panel.picture.copyFrom(before);
      throw e;
    }
  }

  private void leave() {
    try {
      if (closeAsked && !updating) {
        close();
      }
    } finally {
      lock.unlock();
    }
  }

  /** As {@link #update}, for a change that no other may join and that may join no other. */
  void updateAlone(String call, Runnable change) {
    runAlone(
        call,
        () -> {
          exclusive = true;
          try {
            changeOrRollBack(change);
          } finally {
            exclusive = false;
          }
          paint();
        });
  }

  /**
   * Takes a slot for a glyph, or with null releases it. Slots are no part of the picture and cannot
   * be rolled back, so this joins no other update.
   */
  void define(String call, int slot, @Nullable Glyph glyph) {
    runAlone(
        call,
        () -> {
          if (glyph != null && config.unprintable() == Unprintable.ERROR) {
            refuseDegraded(panel.degraded(), panel.degradedIfDefined(slot, glyph));
          }
          panel.define(slot, glyph);
          panel.commit();
          paint();
        });
  }

  /** Uses the bus between updates. */
  void runAlone(String call, Runnable action) {
    lock.lock();
    try {
      checkOpen();
      checkNotNested(call);
      action.run();
    } finally {
      leave();
    }
  }

  <T> T query(Supplier<T> question) {
    lock.lock();
    try {
      return question.get();
    } finally {
      lock.unlock();
    }
  }

  private void changeOrRollBack(Runnable change) {
    boolean strict = config.unprintable() == Unprintable.ERROR;
    List<Degradation> alreadyDegraded = strict ? panel.degraded() : List.of();
    beforeUpdate.copyFrom(panel.picture);
    boolean accepted = false;
    updating = true;
    try {
      change.run();
      if (strict) {
        refuseDegraded(alreadyDegraded, panel.degraded());
      }
      accepted = true;
    } finally {
      updating = false;
      if (!accepted) {
        panel.picture.copyFrom(beforeUpdate);
      }
    }
    panel.commit();
  }

  void refuseIfStrict(List<Degradation> degraded) {
    if (config.unprintable() == Unprintable.ERROR) {
      refuseDegraded(List.of(), degraded);
    }
  }

  private void refuseDegraded(List<Degradation> before, List<Degradation> after) {
    String characters =
        after.stream()
            .filter(each -> !before.contains(each))
            .map(each -> Quoted.of(each.character()))
            .collect(joining(", "));
    if (!characters.isEmpty()) {
      throw new UnprintableTextException(
          "Cannot show "
              + characters
              + " exactly: no font has it, or the glyph slots are all in use. Use other text, or remove "
              + config.setting("unprintable")
              + ".");
    }
  }

  private void paint() {
    // First, so that a failure does not stop the blinking.
    if (repaint == null && panel.nextRepaint() >= 0) {
      repaint = link.clock().schedule(panel.nextRepaint(), this::repaintUnasked);
    }
    panel.paint();
    failureLogged = false;
  }

  private void repaintUnasked() {
    inBackground(
        () -> {
          repaint = null;
          paint();
        });
  }

  private void scheduleRefresh() {
    if (config.refresh().isPresent()) {
      refresh =
          link.clock()
              .schedule(
                  link.clock().nanos() + config.refresh().get().toNanos(), this::refreshUnasked);
    }
  }

  private void refreshUnasked() {
    inBackground(
        () -> {
          scheduleRefresh();
          panel.heal(Panel.Settle.NONE);
          failureLogged = false;
        });
  }

  /** Nobody is there to catch a failure, so the first of a series is logged. */
  private void inBackground(Runnable work) {
    lock.lock();
    try {
      if (updating) {
        // A painter is sleeping on a virtual clock. Its picture is not finished.
        link.clock().schedule(link.clock().nanos() + 1_000_000, () -> inBackground(work));
      } else if (open) {
        work.run();
      }
    } catch (DeviceException e) {
      if (!failureLogged) {
        System.getLogger("dev.lcdkit")
            .log(Level.WARNING, "The display could not be refreshed: " + e.getMessage());
      }
      failureLogged = true;
    } finally {
      lock.unlock();
    }
  }

  void close() {
    lock.lock();
    try {
      closeAsked = updating;
      if (open && !updating) {
        open = false;
        cancel(refresh);
        cancel(repaint);
        try {
          leaveGlass();
        } finally {
          link.close();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  private void leaveGlass() {
    if (config.onClose() == OnClose.KEEP) {
      healIfFailed();
      return;
    }
    panel.picture.clear();
    panel.picture.cursor.style = CursorStyle.HIDDEN;
    if (config.onClose() == OnClose.OFF) {
      panel.picture.displayOn = false;
      panel.picture.backlightOn = false;
    }
    panel.commit();
    // No later update will heal the screen.
    for (int attempt = 1; attempt < CLOSING_ATTEMPTS; attempt++) {
      try {
        panel.paint();
        return;
      } catch (DeviceException e) {
        System.getLogger("dev.lcdkit").log(Level.DEBUG, "Closing failed, and tries again", e);
      }
    }
    panel.paint();
  }

  /** The failure was reported when it happened, so a second one is not. */
  private void healIfFailed() {
    try {
      if (panel.hasFailed()) {
        panel.paint();
      }
    } catch (DeviceException e) {
      System.getLogger("dev.lcdkit").log(Level.DEBUG, "The display was closed unhealed", e);
    }
  }

  private static void cancel(LcdClock.@Nullable Alarm alarm) {
    if (alarm != null) {
      alarm.cancel();
    }
  }

  private void checkOpen() {
    if (!open) {
      throw new UsageException("This display is closed. Open it again with Lcd.open().");
    }
  }

  private void checkNotNested(String call) {
    if (updating) {
      throw new UsageException(
          call
              + " cannot be part of a draw, an edit or a widget. Make it after the painter has returned.");
    }
  }
}
