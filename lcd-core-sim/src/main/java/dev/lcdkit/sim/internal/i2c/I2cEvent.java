package dev.lcdkit.sim.internal.i2c;

/** One thing that happened on an I2C bus. */
public sealed interface I2cEvent {

  /** Returns the time of the edge that completed it. */
  long nanos();

  /** SDA fell while SCL was high. It is repeated if no STOP has followed the last. */
  record Start(long nanos, boolean repeated) implements I2cEvent {}

  /** The first byte after a START: seven bits of address, and the direction. */
  record Address(long nanos, int address, boolean read) implements I2cEvent {}

  /** Any later byte, in either direction. */
  record Data(long nanos, int value) implements I2cEvent {}

  /** The ninth clock, during which whoever took the byte holds SDA low. */
  record Acknowledge(long nanos, boolean given) implements I2cEvent {}

  /** SDA rose while SCL was high. */
  record Stop(long nanos) implements I2cEvent {}
}
