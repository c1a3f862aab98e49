package dev.lcdkit.spi;

import static java.util.Objects.requireNonNull;

import java.util.Optional;

/**
 * What pins and I2C devices have in common. Implement {@link PinPort} or {@link I2cPort}, not this.
 * The driver calls a port from one thread at a time, and expects failures as {@link
 * dev.lcdkit.error.DeviceException}.
 */
public interface Port extends AutoCloseable {

  /** Returns the clock that times this port. It is asked once. */
  default LcdClock clock() {
    return LcdClock.system();
  }

  /** Returns the object of a given type behind this port, such as its emulator, if there is one. */
  default <T> Optional<T> unwrap(Class<T> type) {
    requireNonNull(type, "type");
    return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
  }

  /**
   * For a port that its owner can take away, such as one on an application's own context: keep the
   * action, and run it while the port still works. It closes the display as {@code on-close} says.
   */
  default void beforeWithdrawal(Runnable closeDisplay) {
    requireNonNull(closeDisplay, "closeDisplay");
  }

  /** Releases the port, leaving the lines at their levels if it can. */
  @Override
  default void close() {}
}
