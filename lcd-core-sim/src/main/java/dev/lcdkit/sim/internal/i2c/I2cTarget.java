package dev.lcdkit.sim.internal.i2c;

/** The model of one device on an I2C bus, driven by a host or by a recording. */
public interface I2cTarget {
  /** When a recording begins. */
  enum Joined {
    BEFORE_START_UP,
    MID_RUN
  }

  /** Takes the state that it has when power comes. */
  void powerOn();

  /** Takes one byte of a write; {@code position} is 0 for the first of a transfer. */
  void write(int position, int value, long time);

  /** Gives one byte to a host's read. */
  int read(long time);

  /** Takes, in place of {@link #read}, what the real device answered in a recording. */
  default void observeRead(int value, long time) {}

  /** Assumes what came before a recording, which begins when the device already has power. */
  default void joinRecording(Joined when) {}
}
