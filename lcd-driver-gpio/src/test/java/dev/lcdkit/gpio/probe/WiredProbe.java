package dev.lcdkit.gpio.probe;

import dev.lcdkit.gpio.wired.WiredPi;

/** Opens the probe's constructor to tests in other packages. */
public final class WiredProbe {
  private WiredProbe() {}

  public static Probe of(WiredPi pi) {
    return new Probe(pi.ownContext());
  }
}
