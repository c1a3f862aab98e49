package dev.lcdkit.internal.port;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Lines behind an I2C expander. Changes are streamed in one transfer, where each byte's time on the
 * wire is the wait: short waits are padded with idle bytes, and long ones end the transfer.
 */
abstract class ExpanderWires implements Wires {
  static final int STROBES = Line.E.bit() | Line.E2.bit();
  static final int NO_REGISTER = -1;

  /** So that other devices on the bus get their turn. */
  private static final int LONGEST_TRANSFER = 64;

  private static final int MOST_PADDING = 4;

  final I2cPort port;
  final int connected;
  private final LcdClock clock;
  private final Trace trace;
  private final int[] pinOfLine = new int[Line.values().length];
  private final int kilohertz;
  private long clockNanos;
  private long byteNanos;

  private final byte[] batch = new byte[LONGEST_TRANSFER];
  private final int[] batchLevels = new int[LONGEST_TRANSFER];
  private int length;

  /** The register that the next queued byte goes to. */
  private int pointer = NO_REGISTER;

  private long batchStart;
  private long time;
  private long idleSince;

  /** The module's lines after the last queued byte. */
  int levels;

  ExpanderWires(I2cPort port, LcdClock clock, Trace trace, LcdConfig config, int powerOnLevels) {
    this.port = port;
    this.clock = clock;
    this.trace = trace;
    connected = config.wiring().connected();
    for (Map.Entry<Line, Integer> pin : config.wiring().pins().entrySet()) {
      pinOfLine[Integer.numberOfTrailingZeros(pin.getKey().bit())] = 1 << pin.getValue();
    }
    kilohertz = config.i2cKilohertz();
    learnSpeed();
    idleSince = clock.nanos();
    levels = powerOnLevels;
    trace.begin(levels);
  }

  /** Asked at each flush, as a bus that was missing at open tells its speed only later. */
  private void learnSpeed() {
    clockNanos = 1_000_000L / Math.max(kilohertz, port.kilohertz().orElse(0));
    byteNanos = 9 * clockNanos;
  }

  /** Returns the expander pins that carry some lines. */
  final int pinsOf(int lines) {
    int pins = 0;
    for (int rest = lines & connected; rest != 0; rest &= rest - 1) {
      pins |= pinOfLine[Integer.numberOfTrailingZeros(rest)];
    }
    return pins;
  }

  /** Returns the lines that some expander pins carry. */
  final int linesOf(int pins) {
    int lines = 0;
    for (int line = 0; line < pinOfLine.length; line++) {
      lines |= (pinOfLine[line] & pins) != 0 ? 1 << line : 0;
    }
    return lines;
  }

  /** Returns the byte with which a register puts the lines at some levels. */
  abstract int byteFor(int register, int lines);

  /** Returns the register that takes a stream's next byte. A stream must come round to each. */
  int registerAfter(int register) {
    return register;
  }

  /** Queues the byte that takes the lines to {@code newLevels}. */
  final long send(int toRegister, int newLevels, long notBefore) {
    if (notBefore - time > (MOST_PADDING + 1) * byteNanos) {
      transfer();
    }
    while (length > 0
        && length < LONGEST_TRANSFER
        && (pointer != toRegister || time + byteNanos < notBefore)) {
      stream();
    }
    if (length == LONGEST_TRANSFER) {
      transfer();
    }
    if (length == 0) {
      begin(toRegister, notBefore);
    }
    levels = newLevels;
    stream();
    return time;
  }

  private void stream() {
    push(byteFor(pointer, levels));
    pointer = registerAfter(pointer);
  }

  /** Sends a register's number and these bytes as a transfer of their own. */
  final void sendAlone(int toRegister, long notBefore, int... values) {
    transfer();
    begin(toRegister, notBefore);
    for (int value : values) {
      push(value);
    }
    transfer();
  }

  /** Reads one byte, after whatever is queued. */
  final int receive(long notBefore) {
    transfer();
    waitFor(notBefore, byteNanos);
    return port.read() & 0xFF;
  }

  /** Reads a register after whatever is queued, if the backend can. */
  final OptionalInt fetch(int register) {
    transfer();
    return port.readRegister(register);
  }

  /** Notes lines that changed without a byte of ours. */
  final void traceNow(int seenLevels) {
    trace.record(seenLevels, clock.nanos());
  }

  private void begin(int toRegister, long notBefore) {
    waitFor(notBefore, 2 * byteNanos);
    batchStart = clock.nanos();
    time += batchStart - idleSince + byteNanos;
    pointer = toRegister;
    if (toRegister != NO_REGISTER) {
      push(toRegister);
    }
  }

  /** Waits for a wire time, unless the start of a transfer takes that long anyway. */
  private void waitFor(long notBefore, long lead) {
    if (notBefore - time > lead) {
      clock.waitUntil(idleSince + notBefore - time);
    }
  }

  private void push(int value) {
    batchLevels[length] = levels;
    batch[length++] = (byte) value;
    time += byteNanos;
  }

  private void transfer() {
    int count = length;
    if (count == 0) {
      return;
    }
    length = 0;
    try {
      port.write(batch, count);
    } finally {
      idleSince = clock.nanos();
    }
    for (int i = 0; i < count; i++) {
      // A byte reaches the pins at its acknowledge, after the start and the address.
      trace.record(batchLevels[i], batchStart + clockNanos + (i + 2) * byteNanos);
    }
  }

  @Override
  public final long now() {
    return length > 0 ? time : time + clock.nanos() - idleSince;
  }

  @Override
  public final long step() {
    return byteNanos;
  }

  @Override
  public void flush() {
    transfer();
    learnSpeed();
    trace.flush();
  }

  @Override
  public final void close() {
    trace.close(clock.nanos());
  }
}
