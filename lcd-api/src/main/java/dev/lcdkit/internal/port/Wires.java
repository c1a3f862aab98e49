package dev.lcdkit.internal.port;

import dev.lcdkit.spi.DataDirection;

/**
 * A module's lines, direct or behind an expander. Times are <i>wire time</i>: nanoseconds that have
 * surely passed on the lines, which for queued I2C bytes runs ahead of the clock.
 */
public interface Wires {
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
