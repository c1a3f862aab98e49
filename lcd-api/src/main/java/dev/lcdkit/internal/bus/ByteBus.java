package dev.lcdkit.internal.bus;

import dev.lcdkit.bus.Register;
import dev.lcdkit.config.Line;

/**
 * Whole bytes to each of a module's controllers, over one kind of wiring. A byte is sent only when
 * its controller is ready, and {@code busyNanos} is how long it then keeps that controller busy.
 */
interface ByteBus {
  int BACKLIGHT_LINES = Line.BACKLIGHT.bit() | Line.GREEN.bit() | Line.BLUE.bit();

  /** Puts the wiring at rest from a state that is not known, and then sends nothing for a time. */
  void restart(long quietNanos);

  void write(int chip, Register register, int value, long busyNanos);

  int read(int chip, Register register, long busyNanos);

  /** Tells whether a byte travels whole, rather than as two nibbles. */
  default boolean isWide() {
    return true;
  }

  /** Sends a byte of start-up, or its high nibble alone, and never asks the busy flag. */
  default void pulse(int chip, int value, long busyNanos) {
    write(chip, Register.INSTRUCTION, value, busyNanos);
  }

  /** Pulses the reset line, if it is wired. */
  default void reset(long lowNanos, long quietNanos) {}

  /** Sets those of the {@link #BACKLIGHT_LINES} that are wired to these levels. */
  default void setBacklight(int levels) {}

  /** Tells whether it pays to feed one controller while another works. */
  default boolean interleaves() {
    return false;
  }

  /** Notes that another process may have used the wiring, for a bus that remembers its state. */
  default void distrust() {}

  /** After a flush, waits until whoever sends next will find the controllers ready. */
  default void drain() {}

  /** Sends whatever is queued, and leaves the wiring at rest. */
  void flush();
}
