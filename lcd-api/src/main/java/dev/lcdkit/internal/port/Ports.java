package dev.lcdkit.internal.port;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.spi.Port;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one module takes from a backend: its main port, with the wires and trace, and any others.
 */
public final class Ports {
  private final Backend backend;
  private final Port main;
  private final Deque<Port> opened = new ArrayDeque<>();
  private final LcdClock clock;
  private final @Nullable I2cTrace trace;
  private final @Nullable Wires wires;

  /** Opens the port that the {@code bus} key asks for. No line moves. */
  public Ports(LcdConfig config, Backend backend) {
    TraceFile.checkWritable(config);
    this.backend = backend;
    main =
        config.bus().isI2c()
            ? openOrAwait(config, () -> backend.openI2c(config))
            : backend.openPins(config);
    try {
      clock = main.clock();
      trace =
          config.bus() == BusType.I2C && config.trace().isPresent()
              ? new I2cTrace(config, clock)
              : null;
      wires = wiresOf(config);
    } catch (Throwable e) {
      main.close();
      throw e;
    }
    opened.push(main);
  }

  private @Nullable Wires wiresOf(LcdConfig config) {
    return switch (config.bus()) {
      case FOUR_BIT, EIGHT_BIT, SERIAL ->
          new PinWires((PinPort) main, clock, traceLines(config), config);
      case PCF8574 -> new Pcf8574Wires((I2cPort) main, clock, traceLines(config), config);
      case MCP23008, MCP23017 ->
          new Mcp230xxWires((I2cPort) main, clock, traceLines(config), config);
      case I2C -> null;
    };
  }

  private Trace traceLines(LcdConfig config) {
    return Trace.start(config, clock.nanos());
  }

  /** Opens an I2C device. With {@code updates=background} a missing bus is awaited. */
  public static I2cPort openOrAwait(LcdConfig config, Supplier<I2cPort> opener) {
    try {
      return opener.get();
    } catch (DeviceException e) {
      if (config.updates() == UpdateMode.BACKGROUND) {
        return new AwaitedI2cPort(opener);
      }
      throw e;
    }
  }

  public Port main() {
    return main;
  }

  /**
   * Returns a port whose transfers also go into the trace, if that is one of SDA and SCL.
   *
   * @param address the device's, on the module's own bus
   */
  public I2cPort traced(I2cPort port, int address) {
    return trace == null ? port : trace.tap(port, address);
  }

  public Wires wires() {
    return Objects.requireNonNull(wires, "bus=i2c has none of the lines");
  }

  public LcdClock clock() {
    return clock;
  }

  /**
   * Opens a further port, such as a second I2C device or input pins, and closes it with the rest.
   */
  public synchronized <P extends Port> P open(Function<Backend, P> opener) {
    P port = opener.apply(backend);
    opened.push(port);
    return port;
  }

  public synchronized void beforeWithdrawal(Runnable closeDisplay) {
    for (Port port : opened) {
      port.beforeWithdrawal(closeDisplay);
    }
  }

  /** Ends the trace and closes every port, the last opened first, even if one fails. */
  public synchronized void close() {
    try {
      if (trace != null) {
        trace.close();
      } else if (wires != null) {
        wires.close();
      }
    } finally {
      closeOpened();
    }
  }

  private void closeOpened() {
    if (!opened.isEmpty()) {
      try {
        opened.pop().close();
      } finally {
        closeOpened();
      }
    }
  }
}
