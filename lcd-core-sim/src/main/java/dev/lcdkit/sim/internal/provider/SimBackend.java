package dev.lcdkit.sim.internal.provider;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;

/** The {@code sim} backend: a fresh emulator, wired and timed as the configuration says. */
public final class SimBackend implements Backend {

  /** For {@link java.util.ServiceLoader}. */
  public SimBackend() {}

  @Override
  public String name() {
    return "sim";
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    return emulator(config).backend().openPins(config);
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    return emulator(config).backend().openI2c(config);
  }

  private static Emulator emulator(LcdConfig config) {
    return switch (config.simClock()) {
      case VIRTUAL -> Emulator.create(config);
      case REAL -> Emulator.builder(config).clock(LcdClock.system()).build();
    };
  }
}
