package dev.lcdkit.sim.internal.provider;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.PinPort;

/** The {@code sim} backend: a fresh emulator on virtual time, wired as the configuration says. */
public final class SimBackend implements Backend {

  /** For {@link java.util.ServiceLoader}. */
  public SimBackend() {}

  @Override
  public String name() {
    return "sim";
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    return Emulator.create(config).backend().openPins(config);
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    return Emulator.create(config).backend().openI2c(config);
  }
}
