package dev.lcdkit.sim.internal.expander;

/** An I2C device that puts bytes on pins. */
interface Expander {

  /** Takes the state that it has when power comes. */
  void powerOn();

  /** Takes one byte of a write; {@code position} is 0 for the first of a transfer. */
  void write(int position, int value, long time);

  /** Gives one byte to a read. */
  int read(long time);
}
