package dev.lcdkit.sim.replay;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.capture.Sample;

/** What a channel can carry: a module's line or a wire of I2C, with its bit in a sample. */
record Signal(String name, int bit) {
  static final Signal SDA = new Signal("SDA", Sample.SDA);
  static final Signal SCL = new Signal("SCL", Sample.SCL);

  static Signal of(Line line) {
    return new Signal(line.name(), line.bit());
  }

  boolean isData() {
    return bit <= Line.D7.bit();
  }
}
