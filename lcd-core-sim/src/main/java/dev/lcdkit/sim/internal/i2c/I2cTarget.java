package dev.lcdkit.sim.internal.i2c;

/** The model of a device, as a recording of its bus is played into it. */
public interface I2cTarget {

  /** Takes one byte of a write; {@code position} is 0 for the first of a transfer. */
  void write(int position, int value, long time);

  /** Takes what the real device answered to a read. */
  void observeRead(int value, long time);
}
