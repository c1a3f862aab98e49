package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import com.pi4j.io.exception.IOAlreadyExistsException;
import dev.lcdkit.config.Setting;
import dev.lcdkit.error.DeviceException;
import java.util.Optional;
import java.util.function.Function;

/** A pin that is wanted for a line, with the setting that asks for it. */
record PinClaim(int number, Enum<?> line, Setting setting) {
  private static final int HIGHEST_PIN = 27;

  void checkRange() {
    if (number > HIGHEST_PIN) {
      throw setting.reject(
          "pin "
              + number
              + " is out of range for "
              + line
              + ". Give a BCM number from 0 to "
              + HIGHEST_PIN
              + " (GPIO25 is 25), not a position on the header.");
    }
  }

  /** Makes an input or output from its id, or says who holds the pin. */
  <T> T take(Context context, Lines lines, Function<String, T> create) {
    // The kernel shows the id as the line's consumer.
    String id = "lcdkit-gpio" + number;
    String subject = "GPIO" + number + " (" + line + ")";
    String otherPin = ", or choose another pin: " + setting + ".";
    Optional<String> holder;
    try {
      // Asked first, since Pi4J would take a line away from another context's input.
      holder = context.hasIO(id) ? Optional.of(id) : lines.holderOf(number);
      if (holder.isEmpty()) {
        return create.apply(id);
      }
    } catch (IOAlreadyExistsException e) {
      throw new DeviceException(
          subject + " is in use elsewhere in this Pi4J context. Shut that I/O down" + otherPin, e);
    } catch (RuntimeException | LinkageError e) {
      throw Failures.of(
          subject + " could not be claimed",
          e,
          "If it is in use, 'gpioinfo' shows by whom. Stop that" + otherPin);
    }
    throw new DeviceException(
        subject
            + " is in use by "
            + (holder.get().equals(id)
                ? "another lcdkit display. Close it"
                : "'" + holder.get() + "'. Stop that program or overlay")
            + otherPin);
  }
}
