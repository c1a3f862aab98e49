package dev.lcdkit.spi;

import dev.lcdkit.error.ConfigException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One device on an I2C bus. Implement it in a backend, or call an emulator's to test a driver of
 * your own.
 */
public interface I2cPort extends Port {

  /** Sends the first {@code length} bytes as one transfer, and returns when it has ended. */
  void write(byte[] bytes, int length);

  /**
   * Returns the speed of the bus, if the system tells it. The driver then allows for a bus that is
   * faster than {@code i2c.speed} says.
   */
  default OptionalInt kilohertz() {
    return OptionalInt.empty();
  }

  /**
   * Writes a register's number and reads one byte, 0 to 255, if this port can. With it the driver
   * keeps the settings of an expander's other pins; without, it makes them inputs.
   */
  default OptionalInt readRegister(int register) {
    return OptionalInt.empty();
  }

  /**
   * Returns a file that every process on this bus can open for writing, if there is one. With
   * {@code on-open=keep} the driver locks the byte at the device's address for each update, so that
   * processes take turns, and the byte 128 further on while it waits. Nothing is written to it.
   */
  default Optional<Path> lockFile() {
    return Optional.empty();
  }

  /**
   * Returns the device at another address of this bus, if this port holds the whole bus, as an
   * emulator's does. Otherwise the backend is asked to open a backlight's chip as it did this one.
   */
  default Optional<I2cPort> neighbor(int address) {
    return Optional.empty();
  }

  /** Reads one byte, 0 to 255, as one transfer. Only for reading. */
  default int read() {
    throw new ConfigException("read=true, but this backend cannot read from I2C. Set read=false.");
  }
}
