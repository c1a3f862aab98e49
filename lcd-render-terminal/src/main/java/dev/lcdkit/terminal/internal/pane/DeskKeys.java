package dev.lcdkit.terminal.internal.pane;

import dev.lcdkit.keys.Key;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.internal.contact.Hand;
import dev.lcdkit.spi.Port;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works one emulator's contacts from a keyboard and a mouse, whichever of them are wired. */
public final class DeskKeys {
  /** A keyboard repeats faster than a contact can settle, so a held key would run on and on. */
  private static final int MOST_MOVES_BEHIND_A_REPEAT = 32;

  /** For a program that does not read its keys. */
  private static final int MOST_MOVES_BEHIND = 1024;

  private static final Duration LONG_PRESS = Duration.ofSeconds(1);

  private final Contacts contacts;
  private final Hand hand;
  private final Set<Key> held = EnumSet.noneOf(Key.class);
  private @Nullable Key lastTyped;

  DeskKeys(Emulator emulator, RedrawSignal redraw) {
    contacts = emulator.keys();
    Port port = emulator.config().bus().isI2c() ? emulator.i2c() : emulator.pins();
    hand = port.unwrap(Hand.class).orElseThrow();
    hand.onFirstReading(redraw::request);
  }

  /** Returns the keys worth showing: none until the program reads them. */
  public Set<Key> shown() {
    return hand.readings() > 0 ? contacts.available() : Set.of();
  }

  /** Presses and releases, for a terminal, which never tells of a release. */
  public synchronized void type(Key key) {
    int most = key == lastTyped ? MOST_MOVES_BEHIND_A_REPEAT : MOST_MOVES_BEHIND;
    lastTyped = key;
    wired(key, most).ifPresent(contacts::tap);
  }

  /** Holds select for a long press, which is the way back on a panel that has only a knob. */
  public synchronized void typeLongSelect() {
    // Each takes a second, so a key that repeats must not queue them up.
    wired(Key.SELECT, hand.isHolding() ? 0 : MOST_MOVES_BEHIND)
        .ifPresent(select -> contacts.tap(select, LONG_PRESS));
  }

  /** Turns the encoder, clockwise if positive. */
  public synchronized void turn(int detents) {
    for (int left = Math.abs(detents); left > 0; left--) {
      wired(detents < 0 ? Key.COUNTERCLOCKWISE : Key.CLOCKWISE, MOST_MOVES_BEHIND)
          .ifPresent(contacts::tap);
    }
  }

  /** Keeps a button down until {@link #release}. What cannot be held is typed. */
  public synchronized void hold(Key key) {
    if (key.isButton() && contacts.available().contains(key)) {
      wired(key, MOST_MOVES_BEHIND).ifPresent(contacts::down);
    } else {
      type(key);
    }
    held.add(key);
  }

  public synchronized void release(Key key) {
    if (held.remove(key) && key.isButton() && contacts.available().contains(key)) {
      contacts.up(key);
    }
  }

  public synchronized boolean isHeld(Key key) {
    return held.contains(key);
  }

  private Optional<Key> wired(Key key, int mostMovesBehind) {
    return Stream.of(key, standIn(key))
        .filter(contacts.available()::contains)
        .findFirst()
        .filter(found -> hand.backlog() < mostMovesBehind);
  }

  /** Lets the arrows work a panel that has only a knob, and the wheel one that has only buttons. */
  private static Key standIn(Key key) {
    return switch (key) {
      case UP -> Key.COUNTERCLOCKWISE;
      case DOWN -> Key.CLOCKWISE;
      case COUNTERCLOCKWISE -> Key.UP;
      case CLOCKWISE -> Key.DOWN;
      case LEFT, RIGHT, SELECT, BACK -> key;
    };
  }
}
