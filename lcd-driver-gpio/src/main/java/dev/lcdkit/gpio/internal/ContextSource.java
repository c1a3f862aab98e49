package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import dev.lcdkit.config.LcdConfig;
import java.util.Optional;
import java.util.OptionalInt;

/** Where the backend gets a Pi4J context that is fit for a job, or the reason why there is none. */
public interface ContextSource {
  /** Returns the board, for what is done without Pi4J. */
  Machine machine();

  /** Returns a context that has a provider of outputs. */
  Context forPins();

  /** Returns a context that has a provider for the configured I2C bus. */
  Context forI2c(LcdConfig config);

  /** Returns the lines beneath the outputs of a context from {@link #forPins()}. */
  Lines linesOf(Context context);

  /** Returns the speed at which the system runs an I2C bus, if it is known. */
  OptionalInt kilohertzOf(int bus);

  /** Returns the kernel driver that owns an I2C address, if one does. */
  Optional<String> kernelDriverAt(int bus, int address);
}
