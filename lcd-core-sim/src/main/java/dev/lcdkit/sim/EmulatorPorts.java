package dev.lcdkit.sim;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.internal.backlight.Lamp;
import dev.lcdkit.sim.internal.board.Board;
import dev.lcdkit.sim.internal.contact.Hand;
import dev.lcdkit.sim.internal.expander.I2cWire;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.spi.Port;
import dev.lcdkit.spi.PwmPort;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The host's end of an emulator's wires, and the backend that hands them out. */
final class EmulatorPorts implements Backend {
  private final Emulator emulator;
  private final Board board;
  private final @Nullable I2cWire wire;
  private final Pins pins;
  private final Pwm pwm;
  private final Inputs inputs;

  EmulatorPorts(
      Emulator emulator,
      Board board,
      Lamp lamp,
      @Nullable I2cWire wire,
      Hand hand,
      LcdClock clock) {
    this.emulator = emulator;
    this.board = board;
    this.pwm = new Pwm(lamp);
    this.wire = wire;
    this.pins = new Pins(clock, board.hostLevels());
    this.inputs = new Inputs(hand);
  }

  @Override
  public String name() {
    return "sim";
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    PinPort port = pins();
    emulator.afterHoldTime();
    // A pulse that an earlier host left unfinished ends here, as it would on a board.
    port.write(config.wiring().initialLevels());
    port.setDataDirection(DataDirection.OUTPUT);
    return port;
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    Optional<I2cPort> port = i2c().neighbor(config.i2cAddress());
    LcdConfig own = emulator.config();
    if (config.i2cBus() != own.i2cBus() || port.isEmpty()) {
      throw new DeviceException(
          String.format(
              "Nothing answers at 0x%02X on I2C bus %d. The emulated backpack is at 0x%02X on bus %d: set i2c.address and i2c.bus to match.",
              config.i2cAddress(), config.i2cBus(), own.i2cAddress(), own.i2cBus()));
    }
    return port.get();
  }

  @Override
  public PwmPort openPwm(LcdConfig config) {
    return pwm;
  }

  @Override
  public InputPort openInputs(LcdConfig config) {
    return inputs;
  }

  InputPort inputs() {
    return inputs;
  }

  PinPort pins() {
    requirePins();
    return pins;
  }

  void requirePins() {
    if (wire != null) {
      throw new UsageException(
          "This emulator has bus="
              + emulator.config().bus()
              + ", so its pins are behind I2C. Use i2c(), or make one with bus=4bit or 8bit.");
    }
  }

  /** Makes every other pin write land so late; 0 for none. */
  void postWrites(long nanos) {
    pins.delay = nanos;
  }

  I2cPort i2c() {
    return new I2c(wire(), emulator.config().i2cAddress());
  }

  I2cWire wire() {
    if (wire == null) {
      throw new UsageException(
          "This emulator has bus="
              + emulator.config().bus()
              + " and no I2C expander. Use pins(), or make one with an I2C bus such as pcf8574.");
    }
    return wire;
  }

  private abstract class EmulatedPort implements Port {
    @Override
    public LcdClock clock() {
      return emulator.clock();
    }

    @Override
    public <T> Optional<T> unwrap(Class<T> type) {
      return Stream.of(
              emulator,
              type == InputPort.class ? inputs : null,
              type == PwmPort.class ? pwm : null,
              board,
              inputs.hand,
              wire == null ? null : wire.targets())
          .filter(type::isInstance)
          .map(type::cast)
          .findFirst();
    }
  }

  private final class Inputs extends EmulatedPort implements InputPort {
    private final Hand hand;

    Inputs(Hand hand) {
      this.hand = hand;
    }

    @Override
    public boolean isHigh(KeyLine line) {
      return hand.isClosed(requireNonNull(line, "line"), clock().nanos())
          == (emulator.config().keyWiring().active() == Polarity.HIGH);
    }
  }

  private final class Pwm extends EmulatedPort implements PwmPort {
    private final Lamp lamp;

    Pwm(Lamp lamp) {
      this.lamp = lamp;
    }

    @Override
    public void setDuty(double share) {
      if (emulator.config().backlight().pwmPin().isEmpty()) {
        throw new UsageException("This emulator has no PWM pin. Make one with backlight.pwm=18.");
      } else if (!(share >= 0 && share <= 1)) {
        throw new UsageException(
            "A pin cannot be high for " + share + " of the time. Give 0 to 1.");
      }
      lamp.setDuty(share);
    }
  }

  private final class Pins extends EmulatedPort implements PinPort {
    private final LcdClock clock;
    private int levels;
    private int released;
    private long delay;
    private boolean late;
    private long landsAt;

    Pins(LcdClock clock, int levels) {
      this.clock = clock;
      this.levels = levels;
    }

    @Override
    public void write(int newLevels) {
      levels = newLevels;
      // An even delay would only shift the waveform. Writes keep their order.
      late = !late;
      landsAt = Math.max(landsAt, clock.nanos() + (late ? delay : 0));
      board.drive(levels | released, ~released & 0xFF, landsAt);
    }

    @Override
    public boolean readBack() {
      clock.waitUntil(landsAt);
      return true;
    }

    @Override
    public void setDataDirection(DataDirection direction) {
      released = direction == DataDirection.INPUT ? 0xFF : 0;
      write(levels);
    }

    @Override
    public int read() {
      readBack();
      return board.sample(clock.nanos());
    }
  }

  private final class I2c extends EmulatedPort implements I2cPort {
    private final I2cWire device;
    private final int address;

    I2c(I2cWire device, int address) {
      this.device = device;
      this.address = address;
    }

    @Override
    public Optional<I2cPort> neighbor(int other) {
      return device.targets().byAddress().containsKey(other)
          ? Optional.of(new I2c(device, other))
          : Optional.empty();
    }

    @Override
    public void write(byte[] bytes, int length) {
      if (length < 0 || length > bytes.length) {
        throw new UsageException(
            "Cannot send "
                + length
                + " of "
                + bytes.length
                + " bytes. Give a length from 0 to the array's.");
      }
      device.write(address, bytes, length);
    }

    @Override
    public OptionalInt readRegister(int register) {
      device.write(address, new byte[] {(byte) register}, 1);
      return OptionalInt.of(device.read(address));
    }

    @Override
    public int read() {
      return device.read(address);
    }
  }
}
