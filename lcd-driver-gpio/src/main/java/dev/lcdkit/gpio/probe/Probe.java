package dev.lcdkit.gpio.probe;

import static java.util.Objects.requireNonNull;

import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.gpio.internal.AddressAdvice;
import dev.lcdkit.gpio.internal.Machine;
import dev.lcdkit.gpio.internal.OwnContext;
import dev.lcdkit.gpio.internal.Pi4jI2c;
import dev.lcdkit.gpio.internal.Providers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Looks at the machine as {@code backend=gpio} would, without moving a pin or writing a byte. */
public final class Probe {
  private final OwnContext contexts;
  private final Machine machine;

  /**
   * A device file.
   *
   * @param path such as {@code /dev/i2c-1}
   * @param usable whether this user may read and write it
   */
  public record Device(String path, boolean usable) {}

  /** Looks at this machine. */
  public Probe() {
    this(OwnContext.SHARED);
  }

  Probe(OwnContext contexts) {
    this.contexts = contexts;
    machine = contexts.machine();
  }

  /** Returns the board's model, or failing that its system and processor. */
  public String board() {
    return machine.description();
  }

  /** Tells whether the board is any Raspberry Pi. */
  public boolean isRaspberryPi() {
    return machine.isRaspberryPi();
  }

  /** Tells whether the board is some other with Linux on ARM, where only I2C works. */
  public boolean isOtherArmBoard() {
    return machine.isOtherArmBoard();
  }

  /** Returns the speed of an I2C bus, unless the system hides it, as a container does. */
  public OptionalInt kilohertzOf(int bus) {
    return machine.kilohertzOf(bus);
  }

  /** Returns a sentence that names the I2C address that was probably meant, if there is one. */
  public static Optional<String> addressAdvice(LcdConfig config) {
    return AddressAdvice.of(config);
  }

  /** Returns the GPIO chips. */
  public List<Device> gpioChips() {
    return withRights(machine.gpioChips());
  }

  /** Returns the I2C buses. */
  public List<Device> i2cBuses() {
    return withRights(machine.i2cBuses());
  }

  /** Returns the id of the Pi4J provider that would be asked for pins. */
  public Optional<String> pinProvider() {
    return Providers.idOf(contexts.get(), IOType.DIGITAL_OUTPUT);
  }

  /** Returns the id of the Pi4J provider that would be asked for I2C. */
  public Optional<String> i2cProvider() {
    return Providers.idOf(contexts.get(), IOType.I2C);
  }

  /**
   * Returns those of the addresses that an expander can have, 0x20-0x27 and 0x38-0x3F, at which
   * something answers a read. It leaves out what {@link #scan(LcdConfig, Collection)} does.
   */
  public List<Integer> scan(LcdConfig config) {
    return scan(
        config, IntStream.range(0, 0x80).filter(AddressAdvice::suitsAnExpander).boxed().toList());
  }

  /**
   * Returns those of some addresses at which something answers a read. It leaves alone any that a
   * kernel driver owns, and 0x3E or the configured address of {@code bus=i2c}, since a read can
   * hang such a controller.
   */
  public List<Integer> scan(LcdConfig config, Collection<Integer> addresses) {
    requireNonNull(addresses, "addresses");
    Context context = contexts.forI2c(requireNonNull(config, "config"));
    int bus = config.i2cBus();
    return addresses.stream()
        .filter(address -> address != AddressAdvice.OF_A_CONTROLLER)
        .filter(address -> config.bus() != BusType.I2C || address != config.i2cAddress())
        .filter(address -> contexts.kernelDriverAt(bus, address).isEmpty())
        .filter(address -> Pi4jI2c.answers(context, bus, address))
        .toList();
  }

  private List<Device> withRights(List<String> paths) {
    return paths.stream().map(path -> new Device(path, machine.mayUse(path))).toList();
  }
}
