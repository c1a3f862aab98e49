package dev.lcdkit.sim;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.KeyWiring;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.keys.Key;
import dev.lcdkit.sim.internal.contact.Hand;
import dev.lcdkit.spi.LcdClock;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * Works an emulator's buttons and encoder, whose contacts bounce as real ones do. Get it from
 * {@link Emulator#keys()}.
 *
 * <pre>{@code
 * emulator.keys().press(Key.DOWN, Key.DOWN, Key.SELECT);
 * emulator.keys().turn(-3);
 * }</pre>
 *
 * <p>{@link #press}, {@link #hold} and {@link #turn} are for tests: they sleep on the clock until
 * the program has read the keys and, on virtual time, its listeners have run. {@link #tap}, {@link
 * #down} and {@link #up} return at once, on any thread, and take effect in order as the keys are
 * polled. Each throws {@link UsageException} for a key that is not {@link #available()}.
 */
public final class Contacts {
  private static final long NAP_NANOS = 1_000_000;
  private static final int MOST_NAPS_UNREAD = 5_000;
  private static final Duration LONGEST_HOLD = Duration.ofDays(1);

  private final Hand hand;
  private final LcdClock clock;
  private final Set<Key> available = EnumSet.noneOf(Key.class);

  Contacts(KeyWiring wiring, Hand hand, LcdClock clock) {
    this.hand = hand;
    this.clock = clock;
    for (KeyLine line : wiring.emulatedLines()) {
      available.addAll(line.keys());
    }
  }

  /** Returns the keys that the configuration wires, or if it wires none, all. */
  public Set<Key> available() {
    return Collections.unmodifiableSet(available);
  }

  /** Presses and releases each button in turn. A turn moves the encoder by a detent. */
  public void press(Key... keys) {
    for (Key key : requireNonNull(keys, "keys")) {
      requireWired(key);
    }
    for (Key key : keys) {
      tap(key);
      finish();
    }
  }

  /** Keeps a button down for a time, and releases it. */
  public void hold(Key button, Duration time) {
    tap(button, time);
    finish();
  }

  /** Turns the encoder by so many detents: clockwise, or the other way if negative. */
  public void turn(int detents) {
    Key turn = requireWired(detents < 0 ? Key.COUNTERCLOCKWISE : Key.CLOCKWISE);
    for (long left = Math.abs((long) detents); left > 0; left--) {
      press(turn);
    }
  }

  /** As {@link #press}, without waiting. */
  public void tap(Key key) {
    hand.stroke(requireWired(key), 0);
  }

  /** As {@link #hold}, without waiting. */
  public void tap(Key button, Duration time) {
    if (requireNonNull(time, "time").isNegative() || time.compareTo(LONGEST_HOLD) > 0) {
      throw new UsageException("A button cannot be held for " + time + ". Give zero to a day.");
    }
    hand.stroke(requireButton(button), time.toNanos());
  }

  /** Pushes a button, unless it is down. */
  public void down(Key button) {
    hand.set(requireButton(button), true);
  }

  /** Lets go of a button, if it is down. */
  public void up(Key button) {
    hand.set(requireButton(button), false);
  }

  /** Tells whether the program has read everything that was done to the keys. */
  public boolean isIdle() {
    return hand.isIdle();
  }

  private void finish() {
    long atFirst = hand.readings();
    try {
      for (int unread = 0; !hand.isIdle() && unread < MOST_NAPS_UNREAD; ) {
        long before = hand.readings();
        clock.sleepUntil(clock.nanos() + NAP_NANOS);
        unread = hand.readings() == before ? unread + 1 : 0;
      }
      // Listeners that the last reading has woken.
      clock.sleepUntil(clock.nanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    if (!hand.isIdle()) {
      // The press may itself have closed the display.
      hand.skip(clock.nanos());
      if (hand.readings() == atFirst) {
        throw new UsageException(
            "Nothing reads the keys. They are polled from the first call of display.keys() until"
                + " the display closes. To press one before that, use tap.");
      }
    }
  }

  private Key requireButton(Key button) {
    if (!requireNonNull(button, "button").isButton()) {
      throw new UsageException(button + " is a turn, which cannot be held. Use press or tap.");
    }
    return requireWired(button);
  }

  private Key requireWired(Key key) {
    if (!available.contains(requireNonNull(key, "key"))) {
      throw new UsageException(
          key + " is not wired. The configuration has " + available + ": use those, or add a pin.");
    }
    return key;
  }
}
