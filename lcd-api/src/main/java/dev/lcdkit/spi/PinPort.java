package dev.lcdkit.spi;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.Line;
import dev.lcdkit.error.ConfigException;

/**
 * The lines of a directly wired module. Implement it in a backend, or call an emulator's to test a
 * driver of your own. Levels are an {@code int} as {@link Line} describes.
 */
public interface PinPort extends Port {

  /**
   * Sets every output. Lines may change in any order, and those that did not change need not be
   * written. Data lines that are inputs are left alone.
   */
  void write(int levels);

  /**
   * Waits until all that was written has reached the pins. A processor may post a write and go on,
   * so that it lands late and shortens the next pulse; reading a pin from the hardware waits for
   * it. A port whose writes are never late just returns true.
   *
   * @return false if this port cannot tell. The driver then allows each write 5 µs to land, unless
   *     {@code timing.pulse} is set
   */
  default boolean readBack() {
    return false;
  }

  /** Turns the data lines round; as outputs they get the levels last written. Only for reading. */
  default void setDataDirection(DataDirection direction) {
    requireNonNull(direction, "direction");
    throw writeOnly();
  }

  /** Returns the levels of the data lines, while they are inputs. Only for reading. */
  default int read() {
    throw writeOnly();
  }

  private static ConfigException writeOnly() {
    return new ConfigException("read=true, but this backend cannot read its pins. Set read=false.");
  }
}
