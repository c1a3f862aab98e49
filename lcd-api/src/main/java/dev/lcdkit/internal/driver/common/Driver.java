package dev.lcdkit.internal.driver.common;

import dev.lcdkit.internal.display.buffer.Contents;
import java.time.Duration;

/** Keeps a module's chips equal to its {@link Contents}. The caller serialises all calls. */
public interface Driver {
  /** Over 40 ms from when the supply reaches 2.7 V. */
  Duration POWER_ON = Duration.ofMillis(50);

  Contents contents();

  /** Starts the chips, for a screen that is to be cleared. Does not touch the contents. */
  void start();

  /**
   * Gets back in step with the chips, unseen, and forgets what they hold. Does not touch the
   * contents.
   *
   * @param settle how long to wait first, in case the power has just returned
   */
  void resynchronise(Duration settle);

  /** Learns what the chips hold by reading them, after {@link #resynchronise}. */
  void readBack();

  /** Forgets where the chips' address counters stand, since another process may have written. */
  void forgetAddresses();

  /** Takes what was read back into the contents, wherever nothing has been written. */
  void adoptReadBack();

  /** Queues whatever differs between the contents, as last planned, and the chips. */
  void sendDifference();

  RawCalls raw();
}
