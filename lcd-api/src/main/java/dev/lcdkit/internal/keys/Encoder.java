package dev.lcdkit.internal.keys;

import dev.lcdkit.config.KeyWiring;
import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.KeyEvent;

/**
 * Decodes quadrature. Each move round the ring of four states counts one, forwards or back, so
 * bounce cancels itself; the count turns into steps whenever the knob reaches a detent.
 */
final class Encoder {
  /** With 20 cycles a turn, a state lasts 2.5 ms at five turns a second. */
  static final long PERIOD_NANOS = 1_000_000;

  private static final long AT_REST_NANOS = 1_000_000_000;
  private static final int STATES = 4;

  private final KeyQueue queue;
  private final int movesPerDetent;
  private final boolean reversed;
  private int state = -1;
  private int detent;
  private int count;
  private long movedAt;

  Encoder(KeyWiring wiring, KeyQueue queue) {
    this.queue = queue;
    movesPerDetent = wiring.isHalfStep() ? STATES / 2 : STATES;
    reversed = wiring.isReversed();
  }

  void sample(boolean closedA, boolean closedB, long now) {
    int next = closedB ? (closedA ? 2 : 3) : (closedA ? 1 : 0);
    if (state >= 0 && next != state) {
      move(next);
      movedAt = now;
    } else if (closedA == closedB && (state < 0 || now - movedAt >= AT_REST_NANOS)) {
      // Most knobs rest with both contacts open, but some with both closed.
      detent = next;
      count = 0;
    }
    state = next;
  }

  private void move(int next) {
    // A jump to the opposite state could have gone either way.
    int ahead = Math.floorMod(next - state, STATES);
    count += ahead == 1 ? 1 : ahead == 3 ? -1 : 0;
    if ((next - detent) % movesPerDetent == 0) {
      Key turn = (count > 0) != reversed ? Key.CLOCKWISE : Key.COUNTERCLOCKWISE;
      // Rounded, so that a state that was missed costs no step.
      for (int left = Math.abs(count); 2 * left >= movesPerDetent; left -= movesPerDetent) {
        queue.post(new KeyEvent(turn, KeyEvent.Type.STEP));
      }
      count = 0;
    }
  }
}
