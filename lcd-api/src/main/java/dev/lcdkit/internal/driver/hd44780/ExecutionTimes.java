package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.bus.Register;
import java.time.Duration;

/**
 * The time to allow after each byte.
 *
 * @param ordinary any byte but Clear and Return Home
 * @param home Return Home
 * @param clear Clear
 */
public record ExecutionTimes(Duration ordinary, Duration home, Duration clear) {
  /** Returns the time for a byte. */
  public Duration of(Register register, int value) {
    if (register == Register.DATA) {
      return ordinary;
    }
    return value == 0x01 ? clear : (value & 0xFE) == 0x02 ? home : ordinary;
  }
}
