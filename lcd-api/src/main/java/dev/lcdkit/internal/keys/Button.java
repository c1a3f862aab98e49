package dev.lcdkit.internal.keys;

import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.KeyEvent;

/**
 * Debounces one button, and times it while it is held. A level counts once two samples in a row
 * have it: bounce would have to last three periods to pass for a press, and a spike never does.
 */
final class Button {
  static final long PERIOD_NANOS = 10_000_000;

  private static final long FIRST_REPEAT_NANOS = 500_000_000;
  private static final long REPEAT_NANOS = 100_000_000;
  private static final long LONG_PRESS_NANOS = 800_000_000;
  private static final long NEVER = Long.MAX_VALUE;

  private final Key key;
  private final KeyQueue queue;
  private boolean sampled;
  private boolean lastSample;
  private boolean down;

  /** False for a button that was down from the start: that press was meant for someone else. */
  private boolean announced;

  private long repeatAt = NEVER;
  private long longPressAt = NEVER;

  Button(Key key, KeyQueue queue) {
    this.key = key;
    this.queue = queue;
  }

  void sample(boolean closed, long now) {
    boolean steady = closed == lastSample;
    lastSample = closed;
    if (!sampled) {
      sampled = true;
      setDown(closed);
    } else if (steady && closed != down) {
      setDown(closed);
      announce(now);
    } else if (closed && down && announced) {
      timeHold(now);
    }
  }

  private void setDown(boolean closed) {
    down = closed;
    queue.setHeld(key, down);
  }

  private void announce(long now) {
    if (down) {
      repeatAt = now + FIRST_REPEAT_NANOS;
      longPressAt = now + LONG_PRESS_NANOS;
      post(KeyEvent.Type.PRESS);
    } else if (announced) {
      post(KeyEvent.Type.RELEASE);
    }
    announced = down;
  }

  private void timeHold(long now) {
    if (now >= longPressAt) {
      longPressAt = NEVER;
      post(KeyEvent.Type.LONG_PRESS);
    }
    if (now >= repeatAt) {
      // Repeats that a stalled poll has missed are dropped, not sent in a burst.
      repeatAt += ((now - repeatAt) / REPEAT_NANOS + 1) * REPEAT_NANOS;
      post(KeyEvent.Type.REPEAT);
    }
  }

  private void post(KeyEvent.Type type) {
    queue.post(new KeyEvent(key, type));
  }
}
