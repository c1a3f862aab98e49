package dev.lcdkit.examples.cli.common;

import dev.lcdkit.Display;
import dev.lcdkit.keys.Key;
import dev.lcdkit.sim.Emulator;
import java.util.Iterator;
import java.util.List;

/** Plays {@code --keys} on a display's clock, slowly enough for a person to follow. */
public final class KeyScript {
  private static final long PAUSE_NANOS = 400_000_000;

  private final Iterator<KeyStroke> strokes;
  private volatile boolean over;

  KeyScript(List<KeyStroke> strokes) {
    this.strokes = strokes.iterator();
  }

  /**
   * Begins, and returns at once. Call it when the program is listening.
   *
   * @param beforeEach runs before each key or pause, when the last has had its effect
   */
  public void start(Display display, Runnable beforeEach) {
    Emulator emulator = Emulator.of(display);
    // So that the script also ends in a program that ignores keys.
    display.keys();
    later(display, PAUSE_NANOS, () -> next(display, emulator, beforeEach));
  }

  /** Tells whether the last key has been read, and the program has had time to answer it. */
  public boolean isOver() {
    return over;
  }

  private void next(Display display, Emulator emulator, Runnable beforeEach) {
    long pause = PAUSE_NANOS;
    if (!display.isOpen() || (emulator.keys().isIdle() && !strokes.hasNext())) {
      over = true;
      return;
    }
    if (emulator.keys().isIdle()) {
      beforeEach.run();
      KeyStroke stroke = strokes.next();
      Key key = stroke.key();
      if (key == null) {
        pause = 0;
      } else if (key.isButton()) {
        emulator.keys().tap(key, stroke.time());
      } else {
        emulator.keys().tap(key);
      }
      pause += stroke.time().toNanos();
    }
    later(display, pause, () -> next(display, emulator, beforeEach));
  }

  private static void later(Display display, long nanos, Runnable task) {
    display.clock().schedule(display.clock().nanos() + nanos, task);
  }
}
