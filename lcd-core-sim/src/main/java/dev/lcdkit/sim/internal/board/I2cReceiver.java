package dev.lcdkit.sim.internal.board;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Wording;
import dev.lcdkit.sim.internal.i2c.I2cTarget;
import dev.lcdkit.sim.state.Violation;

/**
 * A controller's own end of an I2C bus. A control byte has Co and RS: with Co, one byte follows and
 * then another control byte; without, all the rest of the transfer is for that register.
 */
public final class I2cReceiver implements I2cTarget {
  private static final int CO = 0x80;
  private static final int RS = 0x40;
  private static final int NO_CONTROL = -1;

  /** Nine clocks at 400 kHz. */
  private static final long SHORTEST_BYTE_NANOS = 22_500;

  private final Board board;
  private final BusLog log;
  private int control = NO_CONTROL;
  private long lastByteAt;

  I2cReceiver(Board board, BusLog log) {
    this.board = board;
    this.log = log;
  }

  @Override
  public void powerOn() {
    control = NO_CONTROL;
  }

  @Override
  public void write(int position, int value, long time) {
    if (position > 0) {
      checkSpeed(time);
    }
    lastByteAt = time;
    if (position == 0 || control == NO_CONTROL) {
      control = value;
      return;
    }
    int levels = ((control & RS) != 0 ? Line.RS.bit() : 0) | value;
    control = (control & CO) != 0 ? NO_CONTROL : control;
    board.deliver(levels, time);
  }

  private void checkSpeed(long time) {
    long took = time - lastByteAt;
    if (took + log.resolution < SHORTEST_BYTE_NANOS) {
      log.report(
          Violation.Kind.CYCLE_TIME,
          time,
          () ->
              "A byte took "
                  + Wording.time(took)
                  + " on I2C, so SCL runs above the chip's 400 kHz. Slow the bus.");
    }
  }

  /** Nothing drives SDA, so every bit reads high. */
  @Override
  public int read(long time) {
    log.report(
        Violation.Kind.WRITE_ONLY,
        time,
        () ->
            "The controller was read, and on I2C it can only be written to. A read can hang it until its power is cycled: wait by the clock, and probe by writing.");
    return 0xFF;
  }

  @Override
  public void observeRead(int value, long time) {
    read(time);
  }
}
