package dev.lcdkit.sim.state;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/**
 * A limit of the datasheet that a driver broke. Read these from a snapshot to learn why a screen is
 * garbled.
 *
 * @param kind which limit
 * @param timeNs when, on the emulator's clock
 * @param message what was sent, how early, and what the datasheet asks
 */
public record Violation(Kind kind, long timeNs, String message) {
  /** Refuses null. */
  public Violation {
    requireNonNull(kind, "kind");
    requireNonNull(message, "message");
  }

  /** The limits that are checked. More may be added, so give a switch a default. */
  public enum Kind {
    /** A byte came while the chip was busy, and was lost. */
    BUSY,
    /** RS, R/W or a chip select changed too shortly before E rose (tAS). */
    ADDRESS_SETUP,
    /** RS, R/W or a chip select changed while E was high, or too soon after it fell (tAH). */
    ADDRESS_HOLD,
    /** E was high or low, or the reset line low, too briefly (PWEH). */
    PULSE_WIDTH,
    /** E rose again too soon (tcycE), or a clock line ran too fast. */
    CYCLE_TIME,
    /** Data changed too shortly before E fell (tDSW). */
    DATA_SETUP,
    /** Data changed too soon after E fell (tH). */
    DATA_HOLD,
    /** The host read before the chip's data was valid (tDDR). */
    EARLY_READ,
    /** Two devices drove the data lines at once. */
    CONTENTION,
    /** An address was set at which there is no memory. */
    INVALID_ADDRESS,
    /** A chip that can only be written to was read, which can hang it. */
    WRITE_ONLY,
    /** An ST7032's booster was turned on with a supply of 3.5 V or more. */
    OVERVOLTAGE;

    /** Returns the spelling used in JSON, such as {@code address-setup}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Override
  public String toString() {
    return kind + ": " + message;
  }
}
