package dev.lcdkit.internal.backlight;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.util.Locale;

/** The registers of an LED chip. They are only written, since not every chip is known to answer. */
final class LedRegisters {
  private final LcdConfig config;
  private final I2cPort port;
  private final LcdClock clock;

  LedRegisters(LcdConfig config, I2cPort port, LcdClock clock) {
    this.config = config;
    this.port = port;
    this.clock = clock;
  }

  /** Returns what each output is to give. A single LED may be on any of them. */
  Rgb outputs(Light light, int top) {
    Rgb steps = light.inSteps(top);
    return config.backlight().hasColor()
        ? steps
        : new Rgb(steps.level(), steps.level(), steps.level());
  }

  /** Sends a register's number and these values as one transfer. */
  void write(int register, int... values) {
    byte[] bytes = new byte[1 + values.length];
    bytes[0] = (byte) register;
    for (int i = 0; i < values.length; i++) {
      bytes[1 + i] = (byte) values[i];
    }
    try {
      port.write(bytes, bytes.length);
    } catch (DeviceException e) {
      throw new DeviceException(
          String.format(
              Locale.ROOT,
              "The backlight's chip did not answer at 0x%02X on I2C bus %d. Check the wires, and that %s suits the board's version: './lcd doctor --scan' looks. backlight.chip=none does without it.",
              config.backlight().chipAddress(),
              config.i2cBus(),
              config.setting("backlight.chip")),
          e);
    }
  }

  void pause(long nanos) {
    clock.waitUntil(clock.nanos() + nanos);
  }
}
