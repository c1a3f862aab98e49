package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import com.pi4j.io.exception.IOAlreadyExistsException;
import com.pi4j.io.i2c.I2C;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntSupplier;

/** An I2C expander. Opening sends nothing, so an absent one shows at the first transfer. */
public final class Pi4jI2c extends Pi4jPort implements I2cPort {
  private final LcdConfig config;
  private final I2C device;
  private final OptionalInt kilohertz;
  private boolean answered;

  private Pi4jI2c(Context context, LcdConfig config, LcdClock clock, OptionalInt kilohertz) {
    super(context, clock);
    this.config = config;
    this.kilohertz = kilohertz;
    device = create(context, config.i2cBus(), config.i2cAddress());
  }

  static I2cPort open(Context context, LcdConfig config, LcdClock clock, OptionalInt kilohertz) {
    Pi4jI2c port = new Pi4jI2c(context, config, clock, kilohertz);
    port.watchContext();
    return port;
  }

  /** Tells whether a device acknowledges a read of one byte. Nothing is written. */
  public static boolean answers(Context context, int bus, int address) {
    I2C device = create(context, bus, address);
    try {
      return readFrom(device) >= 0;
    } catch (RuntimeException noAnswer) {
      return false;
    } finally {
      context.shutdown(device.id());
    }
  }

  /** Returns a byte, or -1. With Pi4J 4's ffm provider, {@code read()} gives 0xFF as -1 too. */
  private static int readFrom(I2C device) {
    byte[] one = new byte[1];
    return device.read(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  static String place(int bus, int address) {
    return String.format(Locale.ROOT, "0x%02X on I2C bus %d", address, bus);
  }

  private static I2C create(Context context, int bus, int address) {
    // An id for each address, so that Pi4J refuses a second display there.
    String id = "lcdkit-i2c" + bus + "-" + Integer.toHexString(address);
    try {
      return context.create(I2C.newConfigBuilder(context).id(id).bus(bus).device(address).build());
    } catch (IOAlreadyExistsException e) {
      throw new DeviceException(
          place(bus, address)
              + " is in use in this program. Close what is open there, or give each display its own i2c.address.",
          e);
    } catch (RuntimeException | LinkageError e) {
      throw Failures.of(
          "I2C bus " + bus + " could not be opened",
          e,
          "Check i2c.bus; './lcd doctor' lists the buses.");
    }
  }

  @Override
  public OptionalInt kilohertz() {
    return kilohertz;
  }

  @Override
  public Optional<Path> lockFile() {
    return Optional.of(Path.of("/dev/i2c-" + config.i2cBus())).filter(Files::isWritable);
  }

  @Override
  public synchronized void write(byte[] bytes, int length) {
    // Some versions of Pi4J's ffm provider send the whole array, whatever the length.
    byte[] exact = Arrays.copyOf(bytes, length);
    transfer(() -> device.write(exact, 0, length));
  }

  @Override
  public synchronized OptionalInt readRegister(int register) {
    write(new byte[] {(byte) register}, 1);
    return OptionalInt.of(read());
  }

  @Override
  public synchronized int read() {
    int value = transfer(() -> readFrom(device));
    if (value < 0) {
      throw new DeviceException(
          "A read from "
              + place(config.i2cBus(), config.i2cAddress())
              + " gave no byte. Check the wires, or set read=false.");
    }
    return value;
  }

  /** An interrupt ends Pi4J's wait for a busy bus, with nothing sent. An update must go on. */
  private int transfer(IntSupplier transfer) {
    checkOpen();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          int result = transfer.getAsInt();
          answered = true;
          return result;
        } catch (RuntimeException | LinkageError e) {
          if (!(Failures.rootOf(e) instanceof InterruptedException)) {
            throw failed(e);
          }
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private DeviceException failed(Throwable e) {
    String place = place(config.i2cBus(), config.i2cAddress());
    if (e instanceof LinkageError) {
      return Failures.of("Pi4J could not use I2C", e, Failures.NATIVE_CURE);
    }
    if (answered) {
      return Failures.of(
          "A transfer to " + place + " failed",
          e,
          "Check the wires and the power. The next update restores the screen.");
    }
    return Failures.of(
        "Nothing answers at " + place,
        e,
        "Check SDA, SCL and the power, and "
            + config.setting("i2c.address")
            + ". "
            + AddressAdvice.forSilence(config));
  }

  @Override
  void release() {
    if (context.hasIO(device.id())) {
      context.shutdown(device.id());
    }
  }
}
