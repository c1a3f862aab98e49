package dev.lcdkit.internal.bus;

import dev.lcdkit.bus.Register;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.util.ArrayList;
import java.util.List;

/**
 * Bytes to a controller with I2C of its own. A control byte names the register of one byte, or of
 * all that are left in the transfer. The time on the wire is the wait: bytes go in a run if one
 * byte's time is enough, in pairs if two are, and else each in a transfer of its own.
 */
final class I2cBus implements ByteBus {
  /** Co: one byte follows, and then another control byte. */
  private static final int ONE_BYTE = 0x80;

  private static final int DATA = 0x40;

  /** So that other devices on the bus get their turn. */
  private static final int LONGEST_TRANSFER = 64;

  /** A run ends its transfer. From this length on, that still costs less than pairs. */
  private static final int SHORTEST_RUN = 3;

  /** The address, a control byte and the byte itself pass before the chip acts. */
  private static final int LEAD_BYTES = 3;

  private record Queued(Register register, int value, long busyNanos) {}

  private final I2cPort port;
  private final LcdClock clock;
  private final int kilohertz;
  private final List<Queued> queue = new ArrayList<>();
  private final byte[] transfer = new byte[LONGEST_TRANSFER];
  private long byteNanos;
  private int length;

  /** When the next transfer may start. */
  private long startAt;

  I2cBus(I2cPort port, LcdClock clock, int kilohertz) {
    this.port = port;
    this.clock = clock;
    this.kilohertz = kilohertz;
  }

  @Override
  public void restart(long quietNanos) {
    queue.clear();
    startAt = Math.max(startAt, clock.nanos() + quietNanos);
  }

  @Override
  public void write(int chip, Register register, int value, long busyNanos) {
    queue.add(new Queued(register, value, busyNanos));
  }

  @Override
  public int read(int chip, Register register, long busyNanos) {
    throw new AssertionError("bus=i2c is refused with read=true");
  }

  @Override
  public void flush() {
    // Asked each time, as a bus that was missing at open tells its speed only later.
    byteNanos = 9 * (1_000_000L / Math.max(kilohertz, port.kilohertz().orElse(0)));
    try {
      int sent = 0;
      while (sent < queue.size()) {
        sent = pack(sent);
        send(queue.get(sent - 1).busyNanos());
      }
    } finally {
      queue.clear();
    }
  }

  /** Fills one transfer from a place in the queue, and returns the place after it. */
  private int pack(int from) {
    length = 0;
    int next = from;
    while (goesAsPair(next)) {
      Queued one = queue.get(next++);
      put(ONE_BYTE | control(one));
      put(one.value());
    }
    put(control(queue.get(next)));
    int end = Math.min(endOfRun(next), next + LONGEST_TRANSFER - length);
    while (next < end) {
      put(queue.get(next++).value());
    }
    return end;
  }

  private boolean goesAsPair(int place) {
    int end = endOfRun(place);
    return end < queue.size()
        && end - place < SHORTEST_RUN
        && queue.get(end - 1).busyNanos() <= 2 * byteNanos
        && length + 4 <= LONGEST_TRANSFER;
  }

  /** Returns the place after the bytes that can follow one with no control byte between. */
  private int endOfRun(int place) {
    int end = place + 1;
    while (end < queue.size()
        && queue.get(end).register() == queue.get(place).register()
        && queue.get(end - 1).busyNanos() <= byteNanos) {
      end++;
    }
    return end;
  }

  private static int control(Queued next) {
    return next.register() == Register.DATA ? DATA : 0;
  }

  private void put(int value) {
    transfer[length++] = (byte) value;
  }

  private void send(long busyNanos) {
    clock.waitUntil(startAt);
    port.write(transfer, length);
    // A long wait is paid in full, which is safe even on a bus that is faster than it is said to
    // be.
    startAt = clock.nanos() + (busyNanos > LEAD_BYTES * byteNanos ? busyNanos : 0);
  }

  @Override
  public void drain() {
    clock.waitUntil(startAt);
  }
}
