package dev.lcdkit.keys;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.event.Registration;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The buttons and the encoder beside a display. Listen to them, or wait for the next event:
 *
 * <pre>{@code
 * KeyEvent event = lcd.keys().next();
 * if (event.isStroke() && event.key() == Key.UP) {
 *   lcd.setLine(0, "Volume " + ++volume);
 * }
 * }</pre>
 *
 * <p>They are polled from the first call of {@code display.keys()} until the display closes. Every
 * method may be called from any thread. To listen or wait throws {@link ConfigException} if there
 * are no keys, and {@link UsageException} if the display is closed.
 *
 * <p>This may gain methods, and is not for implementing. In a test, press the emulator's keys.
 */
public interface Keys {

  /**
   * Returns the keys that the configuration wires, which may be none. If it wires none, an emulator
   * has them all.
   */
  Set<Key> available();

  /**
   * Returns the buttons that are down. One that was down when polling began is among them, but
   * gives no event until it is pressed anew.
   */
  Set<Key> held();

  /**
   * Tells a listener of each later event. Listeners run one at a time, in order and off the
   * display's lock, so they may draw: on a daemon thread or, on a virtual clock, whenever the
   * program sleeps on that clock. Events wait for a slow listener, and what one throws is logged.
   */
  Registration listen(Consumer<? super KeyEvent> listener);

  /**
   * Takes the oldest event that has not been taken, waiting on the display's clock if there is
   * none. The latest 1,024 are kept, except those that went to a listener before anyone had waited.
   *
   * @throws UsageException also if the display closes meanwhile. If the JVM's shutdown closes it,
   *     the wait first goes on for eight seconds, in which the JVM normally halts
   */
  KeyEvent next() throws InterruptedException;

  /** As {@link #next()}, but returns nothing once this time has passed. Zero does not wait. */
  Optional<KeyEvent> next(Duration limit) throws InterruptedException;
}
