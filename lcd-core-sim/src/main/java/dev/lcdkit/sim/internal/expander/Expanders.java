package dev.lcdkit.sim.internal.expander;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.board.Header;
import dev.lcdkit.sim.internal.i2c.I2cTarget;
import java.util.List;
import java.util.function.BiPredicate;

/** The I2C devices that put bytes on pins. */
public final class Expanders {
  public static final List<BusType> CHIPS =
      List.of(BusType.PCF8574, BusType.MCP23008, BusType.MCP23017);

  private Expanders() {}

  /**
   * Returns the configured expander, just powered and wired to this header.
   *
   * @param isClosed tells whether a button on one of its pins is down at a time
   */
  public static I2cTarget create(
      LcdConfig config, Header header, BiPredicate<KeyLine, Long> isClosed) {
    ExpanderPins pins = new ExpanderPins(config.wiring(), header);
    I2cTarget expander =
        config.bus() == BusType.PCF8574
            ? new Pcf8574(pins)
            : new Mcp230xx(
                pins,
                new ExpanderButtons(config.keyWiring(), isClosed),
                config.bus() == BusType.MCP23017 ? 2 : 1);
    expander.powerOn();
    return expander;
  }
}
