package dev.lcdkit.internal.driver.common;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import java.time.Duration;

/** How a driver follows the bytes that an application sends to a controller itself. */
public interface RawCalls {
  /** Starts a run of raw calls from the picture as an update left it. Sends nothing. */
  void begin();

  /** Puts the chips' addresses and modes back where the raw calls stand, after a paint. */
  void resume();

  /** Returns the time to allow for a byte, which a variant of the chip may have to lengthen. */
  default Duration timeFor(Register register, int value, Duration asked) {
    return asked;
  }

  /** Tells whether a byte leaves the chip in a state that can be followed. */
  boolean canFollow(int chip, Register register, int value, Duration executionTime);

  /** Returns the bus through which the driver keeps track of a chip. */
  Bus mirror(int chip);

  /** Makes the effect of a write part of the picture. Sends nothing. */
  void adoptWrite(int chip, Register register, int value);

  /** Follows the step of the address after a read of data. Sends nothing. */
  void adoptRead(int chip);
}
