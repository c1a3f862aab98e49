package dev.lcdkit.internal.bus;

import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.internal.port.Wires;
import org.jspecify.annotations.Nullable;

/**
 * Bytes over three wires, top bit first. A header names the register, and each byte after it goes
 * as two nibbles, each padded with four zeros.
 */
final class SerialBus implements ByteBus {
  private static final Line CS = Line.RS;
  private static final Line SID = Line.RW;
  private static final Line SCLK = Line.E;

  /** TSCYC is 600, and TCSS and TCSH are 60. SID moves as SCLK falls, far from TSDS and TSDH. */
  private static final BusTiming TIMING = new BusTiming(500, 500, 100, 100);

  private static final int INSTRUCTION_HEADER = 0xF8;
  private static final int DATA_HEADER = 0xFA;
  private static final int PADDING = 4;

  private final Wires wires;
  private final BusTiming timing;
  private final int connected;

  /** The lines between bits, with SCLK low. */
  private int levels;

  /** The register that the last header named, while CS is high. */
  private @Nullable Register register;

  private long roseAt;
  private long readyAt;

  SerialBus(Wires wires, LcdConfig config) {
    this.wires = wires;
    timing = TIMING.stretchedTo(config.pulse());
    connected = config.wiring().connected();
    levels = config.wiring().initialLevels();
  }

  @Override
  public void restart(long quietNanos) {
    register = null;
    levels &= ~(CS.bit() | SID.bit());
    wires.restart(levels);
    readyAt = Math.max(readyAt, wires.now() + quietNanos);
  }

  @Override
  public void write(int chip, Register to, int value, long busyNanos) {
    int bits = (value & 0xF0) << 8 | (value & 0x0F) << 4;
    int count = 16;
    if (register != to) {
      bits |= (to == Register.DATA ? DATA_HEADER : INSTRUCTION_HEADER) << count;
      count += 8;
      register = to;
    }
    // The chip may act at the last bit of the value or of its padding, so it must be ready by the
    // first of these and counts as busy from the second. The bits before go as late as they can.
    long start = readyAt - (count - PADDING) * (timing.high() + timing.low());
    levels |= CS.bit() & connected;
    for (int bit = count - 1; bit >= 0; bit--) {
      clock((bits >> bit & 1) != 0, start, bit == PADDING ? readyAt : 0);
    }
    readyAt = roseAt + busyNanos;
    wires.drive(levels, roseAt + timing.high());
  }

  private void clock(boolean one, long setNotBefore, long riseNotBefore) {
    levels = one ? levels | SID.bit() : levels & ~SID.bit();
    long set = wires.drive(levels, Math.max(setNotBefore, roseAt + timing.high()));
    roseAt = wires.drive(levels | SCLK.bit(), Math.max(riseNotBefore, set + timing.low()));
  }

  @Override
  public int read(int chip, Register from, long busyNanos) {
    throw new AssertionError("bus=serial is refused with read=true");
  }

  @Override
  public void reset(long lowNanos, long quietNanos) {
    long low = set(Line.RESET.bit(), 0, 0);
    readyAt =
        Math.max(readyAt, set(Line.RESET.bit(), Line.RESET.bit(), low + lowNanos) + quietNanos);
  }

  @Override
  public void setBacklight(int newLevels) {
    set(BACKLIGHT_LINES, newLevels, 0);
  }

  /** With CS low the chip ignores noise on SCLK, and starts its count of bits afresh. */
  @Override
  public void flush() {
    register = null;
    set(CS.bit(), 0, wires.now() + timing.hold());
    wires.flush();
  }

  /** Returns when some lines, if they are wired, have their levels. */
  private long set(int lines, int newLevels, long notBefore) {
    int wanted = ((levels & ~lines) | (newLevels & lines)) & connected;
    if (wanted == levels) {
      return wires.now();
    }
    levels = wanted;
    return wires.drive(levels, notBefore);
  }
}
