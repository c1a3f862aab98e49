package dev.lcdkit.internal.display;

import dev.lcdkit.error.DeviceException;
import java.time.Duration;

/** When, and on which thread, the contents are sent: the {@code updates} key. */
interface Delivery {
  /** Starts the chips and shows the first picture. */
  void start();

  /** Shows the contents. Called under the lock of the updates. */
  void show();

  /** Paints everything afresh, as {@link Sender#heal} does. Called under that lock. */
  void heal(Duration settle);

  /** Takes a failure that a raw call or a key met, or throws it. */
  void absorb(DeviceException failure);

  /** Waits a bounded time for the glass to show the contents, and tells whether it does. */
  boolean flush();

  /** Sees that nothing is left unsent when the JVM halts. */
  default void beforeExit() {}

  /**
   * Sends the last picture, and nothing after it. Called with no lock.
   *
   * @param changed whether closing changed the contents
   */
  void finish(boolean changed);
}
