package dev.lcdkit.bus;

import java.time.Duration;

/**
 * Bytes to and from one controller, over whatever wires it has. Use it for an instruction that
 * lcdkit does not know, or to study the waits; get it from a controller.
 *
 * <p>Each call says how long the chip will then be busy. That time is paid before the next byte, so
 * a call returns at once. With {@code read=true} the busy flag ends any wait but one of zero.
 */
public interface Bus {

  /** Writes a byte, 0 to 255, once the chip is ready. */
  void write(Register register, int value, Duration executionTime);

  /** Reads data once the chip is ready, or the status at once. Needs {@code read=true}. */
  int read(Register register, Duration executionTime);
}
