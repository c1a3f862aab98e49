package dev.lcdkit.gpio.internal;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.spi.PwmPort;

/** What the service loader finds. Programs on other backends load it too, so it loads no Pi4J. */
public final class GpioService implements Backend {
  static final String NAME = "gpio";

  /** For the service loader. */
  public GpioService() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    return new Pi4jBackend().openPins(config);
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    return new Pi4jBackend().openI2c(config);
  }

  @Override
  public InputPort openInputs(LcdConfig config) {
    return new Pi4jBackend().openInputs(config);
  }

  @Override
  public PwmPort openPwm(LcdConfig config) {
    return new Pi4jBackend().openPwm(config);
  }
}
