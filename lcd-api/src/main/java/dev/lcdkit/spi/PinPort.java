package dev.lcdkit.spi;

import dev.lcdkit.config.Line;
import dev.lcdkit.error.ConfigException;

/**
 * The lines of a directly wired module. Implement it in a backend, or call an emulator's to test a
 * driver of your own. Levels are an {@code int} as {@link Line} describes.
 */
public interface PinPort extends Port {

  /**
   * Sets every output and returns once they have their levels. Lines may change in any order, and
   * those that did not change need not be written. Data lines that are inputs are left alone.
   */
  void write(int levels);

  /** Turns the data lines round; as outputs they get the levels last written. Only for reading. */
  default void setDataDirection(DataDirection direction) {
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
