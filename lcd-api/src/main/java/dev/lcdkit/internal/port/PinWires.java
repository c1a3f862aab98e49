package dev.lcdkit.internal.port;

import dev.lcdkit.config.Wiring;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.spi.Port;

/** Lines on the host's own pins, where wire time is the clock's time. */
final class PinWires implements Wires {
  private final PinPort port;
  private final LcdClock clock;
  private final Trace trace;
  private final int dataLines;
  private int levels;
  private boolean input;
  private int seen;

  PinWires(PinPort port, LcdClock clock, Trace trace, Wiring wiring) {
    this.port = port;
    this.clock = clock;
    this.trace = trace;
    this.dataLines = wiring.connected() & 0xFF;
    this.levels = wiring.initialLevels();
    trace.begin(levels);
  }

  @Override
  public Port port() {
    return port;
  }

  @Override
  public LcdClock clock() {
    return clock;
  }

  @Override
  public void restart(int restingLevels) {
    drive(restingLevels, 0);
  }

  @Override
  public long drive(int newLevels, long notBefore) {
    clock.waitUntil(notBefore);
    levels = newLevels;
    port.write(newLevels);
    return traced();
  }

  @Override
  public void turn(DataDirection direction, long notBefore) {
    clock.waitUntil(notBefore);
    port.setDataDirection(direction);
    input = direction == DataDirection.INPUT;
    seen = dataLines;
    traced();
  }

  @Override
  public int sample(long notBefore) {
    clock.waitUntil(notBefore);
    seen = port.read() & dataLines;
    traced();
    return seen;
  }

  private long traced() {
    long now = clock.nanos();
    trace.record(input ? (levels & ~0xFF) | seen : levels, now);
    return now;
  }

  @Override
  public long now() {
    return clock.nanos();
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
    port.close();
  }
}
