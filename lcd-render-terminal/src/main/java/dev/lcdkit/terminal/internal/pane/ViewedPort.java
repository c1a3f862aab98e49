package dev.lcdkit.terminal.internal.pane;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.spi.Port;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** An emulator's port that takes the module out of view when it is closed. */
public abstract class ViewedPort<P extends Port> implements Port {
  final P port;
  private final Pane pane;

  private ViewedPort(P port, Pane pane) {
    this.port = port;
    this.pane = pane;
  }

  /** Opens the pins of a new emulator on real time, and has it shown. */
  public static PinPort pins(LcdConfig config, Function<Emulator, Pane> show) {
    Emulator emulator = onRealTime(config);
    return new Pins(emulator.backend().openPins(config), show.apply(emulator));
  }

  /** As {@link #pins}, for I2C. */
  public static I2cPort i2c(LcdConfig config, Function<Emulator, Pane> show) {
    Emulator emulator = onRealTime(config);
    return new I2c(emulator.backend().openI2c(config), show.apply(emulator));
  }

  private static Emulator onRealTime(LcdConfig config) {
    return Emulator.builder(config).clock(LcdClock.system()).build();
  }

  @Override
  public LcdClock clock() {
    return port.clock();
  }

  @Override
  public <T> Optional<T> unwrap(Class<T> type) {
    return port.unwrap(type);
  }

  @Override
  public void close() {
    port.close();
    pane.close();
  }

  private static final class Pins extends ViewedPort<PinPort> implements PinPort {
    Pins(PinPort port, Pane pane) {
      super(port, pane);
    }

    @Override
    public void write(int levels) {
      port.write(levels);
    }

    @Override
    public boolean readBack() {
      return port.readBack();
    }

    @Override
    public void setDataDirection(DataDirection direction) {
      port.setDataDirection(direction);
    }

    @Override
    public int read() {
      return port.read();
    }
  }

  private static final class I2c extends ViewedPort<I2cPort> implements I2cPort {
    I2c(I2cPort port, Pane pane) {
      super(port, pane);
    }

    @Override
    public void write(byte[] bytes, int length) {
      port.write(bytes, length);
    }

    @Override
    public Optional<I2cPort> neighbor(int address) {
      return port.neighbor(address);
    }

    @Override
    public OptionalInt readRegister(int register) {
      return port.readRegister(register);
    }

    @Override
    public int read() {
      return port.read();
    }
  }
}
