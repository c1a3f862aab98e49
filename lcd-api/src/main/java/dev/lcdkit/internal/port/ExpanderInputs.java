package dev.lcdkit.internal.port;

import static dev.lcdkit.internal.port.Mcp230xxWires.McpRegister.GPIO;
import static dev.lcdkit.internal.port.Mcp230xxWires.McpRegister.GPPU;
import static dev.lcdkit.internal.port.Mcp230xxWires.McpRegister.IODIR;
import static dev.lcdkit.internal.port.Mcp230xxWires.McpRegister.IPOL;

import dev.lcdkit.error.ConfigException;

/** Buttons on the spare pins of an MCP230xx, which rely on its pull-ups. */
final class ExpanderInputs {
  private final Mcp230xxWires expander;
  private boolean setUp;
  private int levels;

  ExpanderInputs(Mcp230xxWires expander) {
    this.expander = expander;
  }

  int read(int pins) {
    if (!setUp) {
      setUp(pins);
    }
    int seen = expander.read(GPIO, pins);
    // A brown-out drops the pull-ups, and pins that float would pass for presses.
    if (seen != levels && !isSetUp(pins)) {
      setUp(pins);
    } else {
      levels = seen;
    }
    return levels;
  }

  private void setUp(int pins) {
    if (!expander.canRead()) {
      throw new ConfigException(
          "This backend cannot read I2C registers, and so not the buttons of the Adafruit plate."
              + " To do without them, give i2c.wiring as a pin map.");
    }
    expander.change(GPPU, pins, pins, 0);
    // Some libraries leave these inverted.
    expander.change(IPOL, pins, 0, 0);
    expander.change(IODIR, pins, pins, 0);
    setUp = true;
    levels = pins;
  }

  private boolean isSetUp(int pins) {
    return expander.read(GPPU, pins) == pins
        && expander.read(IPOL, pins) == 0
        && expander.read(IODIR, pins) == pins;
  }
}
