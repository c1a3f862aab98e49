package dev.lcdkit.sim.internal.capture;

/**
 * The routed lines at one moment.
 *
 * @param nanos the time in the capture
 * @param levels the lines that are high
 * @param unknown the lines whose level the file does not know; they keep their last one
 */
public record Sample(long nanos, int levels, int unknown) {
  /** The two wires of I2C have the bits above those of a module's lines. */
  public static final int SDA = 1 << 29;

  public static final int SCL = 1 << 30;
}
