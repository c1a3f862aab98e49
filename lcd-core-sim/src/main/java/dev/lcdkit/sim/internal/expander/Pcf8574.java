package dev.lcdkit.sim.internal.expander;

import dev.lcdkit.sim.internal.i2c.I2cTarget;

/** One latch and no registers. A 0 sinks hard; a 1 is a weak pull-up, and so also an input. */
final class Pcf8574 implements I2cTarget {
  private final ExpanderPins pins;
  private int latch;

  Pcf8574(ExpanderPins pins) {
    this.pins = pins;
  }

  @Override
  public void powerOn() {
    latch = 0xFF;
    pins.rest(latch, 0xFF);
  }

  @Override
  public void write(int position, int value, long time) {
    latch = value;
    pins.drive(latch, 0xFF, ~latch & 0xFF, time);
  }

  @Override
  public int read(long time) {
    return latch & pins.sense(time);
  }

  @Override
  public void observeRead(int value, long time) {
    pins.observe(value, 0xFF, time);
  }

  @Override
  public void joinRecording(Joined when) {
    pins.forget();
  }
}
