package dev.lcdkit.spi;

import dev.lcdkit.config.KeyLine;

/**
 * The pins of buttons and an encoder. Implement it in a backend, or call an emulator's to test a
 * driver of your own. It is polled up to 2,000 times a second, also while the module's port is in
 * use, and timed by that port's clock.
 *
 * <p>A module's port that has keys with no wiring, as an emulator's does, gives its inputs from
 * {@link Port#unwrap}. The backend is then not asked for any.
 */
public interface InputPort extends Port {

  /** Returns a line's level at this moment, bounce and all. */
  boolean isHigh(KeyLine line);
}
