package dev.lcdkit.config;

import dev.lcdkit.error.ConfigException;
import org.jspecify.annotations.Nullable;

/**
 * How slow a controller the driver allows for: the {@code timing} key. Start with {@link #SAFE},
 * and name a lower frequency if a clone garbles now and then.
 */
public final class Timing {
  /** The slowest chip that the datasheet allows: 190 kHz; 50 on a KS0108, 470 on an ST7920. */
  public static final Timing SAFE = new Timing("safe", 190);

  /** A typical chip: 270 kHz; 250 on a KS0108, 540 on an ST7920. */
  public static final Timing NOMINAL = new Timing("nominal", 270);

  /** A WS0010 character OLED, with its long Clear and own start-up. Untested on a real one. */
  public static final Timing WS0010 = new Timing("ws0010", 190);

  static final int SLOWEST = 10;
  static final int FASTEST = 2000;

  private final String spelling;
  private final int kilohertz;

  private Timing(String spelling, int kilohertz) {
    this.spelling = spelling;
    this.kilohertz = kilohertz;
  }

  /** Returns the timing for an oscillator of 10 to 2000 kHz. */
  public static Timing ofKilohertz(int kilohertz) {
    if (kilohertz < SLOWEST || kilohertz > FASTEST) {
      throw new ConfigException(
          "A timing of " + kilohertz + " kHz is out of range. Give 10 to 2000.");
    }
    return new Timing(Integer.toString(kilohertz), kilohertz);
  }

  /** Returns the oscillator frequency allowed for on an HD44780. */
  public int kilohertz() {
    return kilohertz;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timing timing && spelling.equals(timing.spelling);
  }

  @Override
  public int hashCode() {
    return spelling.hashCode();
  }

  /** Returns the spelling used in configuration. */
  @Override
  public String toString() {
    return spelling;
  }
}
