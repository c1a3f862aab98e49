package dev.lcdkit.internal.port;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.spi.Port;

/**
 * A module's lines, direct or behind an expander. Times are <i>wire time</i>: nanoseconds that have
 * surely passed on the lines, which for queued I2C bytes runs ahead of the clock.
 */
public interface Wires {

  /** Returns the lines behind a module's main port. No line moves. */
  static Wires of(LcdConfig config, Ports ports) {
    Port port = ports.main();
    LcdClock clock = ports.clock();
    Trace trace = Trace.start(config, clock.nanos());
    return switch (config.bus()) {
      case FOUR_BIT, EIGHT_BIT, SERIAL -> new PinWires((PinPort) port, clock, trace, config);
      case PCF8574 -> new Pcf8574Wires((I2cPort) port, clock, trace, config);
      case MCP23008, MCP23017 -> new Mcp230xxWires((I2cPort) port, clock, trace, config);
      case I2C -> throw new IllegalArgumentException("bus=i2c has none of the lines");
    };
  }

  /** Brings the lines to these levels from a state that is not known. */
  void restart(int levels);

  /** Sets the lines no sooner than a time, and returns when they have those levels. */
  long drive(int levels, long notBefore);

  /** Sets every line, whatever it is believed to have. Returns when they have those levels. */
  default long redrive(int levels) {
    return drive(levels, 0);
  }

  /** Turns the data lines round no sooner than a time. */
  void turn(DataDirection direction, long notBefore);

  /** Returns the data lines, read no sooner than a time. */
  int sample(long notBefore);

  /** Returns the present wire time. */
  long now();

  /** Returns the least time between two changes. */
  long step();

  /** Tells whether a change that is made while the chip is busy saves time afterwards. */
  default boolean gainsByEarlyChange() {
    return false;
  }

  /** Sends whatever is queued. */
  void flush();

  /** Ends the trace. */
  void close();

  /** Returns the levels of some spare pins of the expander, which it makes pulled-up inputs. */
  default int readInputs(int pins) {
    throw new IllegalStateException("Only an MCP230xx has inputs");
  }
}
