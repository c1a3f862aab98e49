package dev.lcdkit.internal.port;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;

/**
 * Lines on the host's own pins, where wire time is the clock's time. A write may be posted and land
 * late, so every set-up, pulse, hold and execution time counts from when it has surely landed.
 */
final class PinWires implements Wires {
  /** For a write that cannot be read back. No datasheet gives a limit. */
  private static final long POSTED_NANOS = 5_000;

  private final PinPort port;
  private final LcdClock clock;
  private final Trace trace;
  private final int dataLines;
  private final long allowance;
  private long landedBy;
  private int levels;
  private boolean input;
  private boolean writesTakeTime;
  private int seen;

  PinWires(PinPort port, LcdClock clock, Trace trace, LcdConfig config) {
    this.port = port;
    this.clock = clock;
    this.trace = trace;
    this.dataLines = config.wiring().connected() & 0xFF;
    this.levels = config.wiring().initialLevels();
    this.allowance = config.setting("timing.pulse").source().equals("default") ? POSTED_NANOS : 0;
    trace.begin(levels);
  }

  @Override
  public void restart(int restingLevels) {
    drive(restingLevels, 0);
  }

  @Override
  public long drive(int newLevels, long notBefore) {
    clock.waitUntil(notBefore);
    levels = newLevels;
    long before = writesTakeTime ? 0 : clock.nanos();
    port.write(newLevels);
    writesTakeTime = writesTakeTime || clock.nanos() > before;
    return landed();
  }

  @Override
  public boolean gainsByEarlyChange() {
    return writesTakeTime;
  }

  @Override
  public void turn(DataDirection direction, long notBefore) {
    clock.waitUntil(notBefore);
    port.setDataDirection(direction);
    input = direction == DataDirection.INPUT;
    seen = dataLines;
    landed();
  }

  @Override
  public int sample(long notBefore) {
    clock.waitUntil(notBefore);
    seen = port.read() & dataLines;
    traced();
    return seen;
  }

  private long landed() {
    long doubt = port.readBack() ? 0 : allowance;
    landedBy = traced() + doubt;
    return landedBy;
  }

  private long traced() {
    long now = clock.nanos();
    trace.record(input ? (levels & ~0xFF) | seen : levels, now);
    return now;
  }

  @Override
  public long now() {
    return Math.max(clock.nanos(), landedBy);
  }

  @Override
  public long step() {
    return 0;
  }

  @Override
  public void flush() {
    trace.flush();
  }

  @Override
  public void close() {
    trace.close(clock.nanos());
  }
}
