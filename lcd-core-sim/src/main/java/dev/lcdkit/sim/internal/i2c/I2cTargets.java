package dev.lcdkit.sim.internal.i2c;

import java.util.Map;

/** The devices of one module, by their 7-bit addresses. The emulator's port unwraps to this. */
public record I2cTargets(Map<Integer, I2cTarget> byAddress) {
  public I2cTargets {
    byAddress = Map.copyOf(byAddress);
  }
}
