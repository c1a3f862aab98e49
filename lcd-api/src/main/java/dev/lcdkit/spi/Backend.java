package dev.lcdkit.spi;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.LcdConfig;
import java.util.Set;

/**
 * A place where displays can be: an emulator, a terminal, a board. Implement it to run lcdkit on
 * new hardware, and name the class in {@code META-INF/services/dev.lcdkit.spi.Backend} (and in
 * {@code provides}, in a module). Override the {@code open} methods for the buses that you have.
 */
public interface Backend {

  /** Returns the lower-case name by which the {@code backend} key selects this. */
  String name();

  /**
   * Tells whether this can work in the present process. It is asked only when no backend is named.
   */
  default boolean isAvailable() {
    return true;
  }

  /**
   * Returns this backend's own keys, each {@code backend.NAME.} and then words with dots between.
   * Any other key with that start is refused as a misspelling.
   */
  default Set<String> keys() {
    return Set.of();
  }

  /**
   * Claims the lines of {@code config.wiring()} as outputs, at its {@code initialLevels()}. If that
   * fails half-way, releases what it took.
   */
  default PinPort openPins(LcdConfig config) {
    requireNonNull(config, "config");
    throw config
        .setting("bus")
        .reject("backend " + name() + " has no pins. Use an I2C bus such as pcf8574.");
  }

  /** Opens the device at {@code config.i2cAddress()} on {@code config.i2cBus()}. */
  default I2cPort openI2c(LcdConfig config) {
    requireNonNull(config, "config");
    throw config
        .setting("bus")
        .reject("backend " + name() + " has no I2C. Use bus=4bit or bus=8bit.");
  }

  /**
   * Claims {@code config.keyWiring().pins()} as inputs, each pulled away from the {@code active()}
   * level. If that fails half-way, releases what it took. It is called only if there are such pins.
   */
  default InputPort openInputs(LcdConfig config) {
    requireNonNull(config, "config");
    KeyLine first = config.keyWiring().pins().keySet().stream().findFirst().orElse(KeyLine.UP);
    throw config
        .settingOf(first)
        .reject("backend " + name() + " has no inputs. Remove the keys.* pins, or use gpio.");
  }

  /**
   * Claims {@code config.backlight().pwmPin()}, and leaves its output as it is until the first duty
   * is set. It is called only if there is such a pin.
   */
  default PwmPort openPwm(LcdConfig config) {
    requireNonNull(config, "config");
    throw config
        .setting("backlight.pwm")
        .reject("backend " + name() + " has no PWM. Remove this key, or use gpio.");
  }
}
