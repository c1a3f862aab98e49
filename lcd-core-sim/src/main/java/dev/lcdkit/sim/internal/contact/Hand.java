package dev.lcdkit.sim.internal.contact;

import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.KeyWiring;
import dev.lcdkit.keys.Key;
import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves contacts one after another, in the order asked. It is patient: it makes each move just
 * after a reading of that line, and waits for two readings without bounce before the next. So
 * nothing is lost when a program starts late, or when a busy desktop holds its polling up.
 */
public final class Hand {
  private static final long BUTTON_BOUNCE_NANOS = 5_000_000;
  private static final long BUTTON_STAY_NANOS = 20_000_000;
  private static final long ENCODER_BOUNCE_NANOS = 1_000_000;
  private static final long ENCODER_STAY_NANOS = 2_500_000;
  private static final int CLEAN_READINGS = 2;

  private record Move(KeyLine line, boolean close, long stayNanos) {}

  private final KeyWiring wiring;
  private final Map<KeyLine, Contact> contacts = new EnumMap<>(KeyLine.class);
  private final Random bounce = new Random(0);
  private final Queue<Move> moves = new ArrayDeque<>();

  /** The lines that are closed once every move has been made. */
  private final Set<KeyLine> closedAtLast = EnumSet.noneOf(KeyLine.class);

  private @Nullable Move latest;
  private long latestAt;
  private int cleanReadings;
  private long readings;
  private Runnable onFirstReading = () -> {};

  public Hand(KeyWiring wiring) {
    this.wiring = wiring;
  }

  private Contact contactOn(KeyLine line) {
    return contacts.computeIfAbsent(line, unused -> new Contact(bounce));
  }

  public synchronized void set(Key button, boolean down) {
    add(lineOf(button), down, BUTTON_STAY_NANOS);
  }

  /** Presses a button for at least this long and lets go, or turns by a detent. */
  public synchronized void stroke(Key key, long nanos) {
    if (key.isButton()) {
      set(key, false);
      add(lineOf(key), true, Math.max(nanos, BUTTON_STAY_NANOS));
      set(key, false);
      return;
    }
    boolean leadsWithA = (key == Key.CLOCKWISE) != wiring.isReversed();
    KeyLine first = leadsWithA ? KeyLine.ENCODER_A : KeyLine.ENCODER_B;
    KeyLine second = leadsWithA ? KeyLine.ENCODER_B : KeyLine.ENCODER_A;
    for (int half = wiring.isHalfStep() ? 1 : 2; half > 0; half--) {
      boolean close = !closedAtLast.contains(first);
      add(first, close, ENCODER_STAY_NANOS);
      add(second, close, ENCODER_STAY_NANOS);
    }
  }

  private void add(KeyLine line, boolean close, long stayNanos) {
    if (close ? closedAtLast.add(line) : closedAtLast.remove(line)) {
      moves.add(new Move(line, close, stayNanos));
    }
  }

  /** Tells whether a press that is longer than a tap is under way, or waiting. */
  public synchronized boolean isHolding() {
    return Stream.concat(Stream.ofNullable(latest), moves.stream())
        .anyMatch(move -> move.stayNanos() > BUTTON_STAY_NANOS);
  }

  public synchronized boolean isIdle() {
    return latest == null && moves.isEmpty();
  }

  /** Returns how often any line has been read. */
  public synchronized long readings() {
    return readings;
  }

  /** Returns how many moves are yet to be made. */
  public synchronized int backlog() {
    return moves.size();
  }

  /** The action runs under this hand's lock, so it must take no other. */
  public synchronized void onFirstReading(Runnable action) {
    onFirstReading = action;
  }

  /** Drops the moves that are left, and puts each contact where they would have. */
  public synchronized void skip(long now) {
    latest = null;
    for (Move move = moves.poll(); move != null; move = moves.poll()) {
      contactOn(move.line()).move(move.close(), now, 0);
    }
  }

  /** Reads a line, which is what lets the hand go on. */
  public synchronized boolean isClosed(KeyLine line, long now) {
    if (readings++ == 0) {
      onFirstReading.run();
    }
    Contact contact = contactOn(line);
    boolean closed = contact.isClosed(now);
    if (latest != null && latest.line() == line && contact.isSettled(now)) {
      cleanReadings++;
      if (cleanReadings >= CLEAN_READINGS && now - latestAt >= latest.stayNanos()) {
        latest = null;
      }
    }
    if (latest == null && !moves.isEmpty() && moves.element().line() == line) {
      latest = moves.remove();
      latestAt = now;
      cleanReadings = 0;
      contact.move(
          latest.close(), now, line.isButton() ? BUTTON_BOUNCE_NANOS : ENCODER_BOUNCE_NANOS);
    }
    return closed;
  }

  private static KeyLine lineOf(Key button) {
    return KeyLine.valueOf(button.name());
  }
}
