package dev.lcdkit.internal.port;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.port.Trace.TracedWire;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.util.List;
import java.util.OptionalInt;

/**
 * Draws the transfers to a module's devices as SDA and SCL. The bytes and each start are as they
 * were sent; the bits are spaced by the bus's speed, with one clock for START and one for STOP.
 */
final class I2cTrace {
  private static final int SDA = 1;
  private static final int SCL = 2;

  private final Trace trace;
  private final LcdClock clock;
  private final int kilohertz;
  private long quarterNanos;
  private long time;

  I2cTrace(LcdConfig config, LcdClock clock) {
    this.clock = clock;
    kilohertz = config.i2cKilohertz();
    time = clock.nanos();
    trace =
        Trace.start(config, List.of(new TracedWire("SDA", SDA), new TracedWire("SCL", SCL)), time);
    trace.begin(SDA | SCL);
  }

  /** Returns a port that writes to a device, and draws what it wrote. */
  I2cPort tap(I2cPort port, int address) {
    return new I2cPort() {
      @Override
      public void write(byte[] bytes, int length) {
        I2cTrace.this.write(port, address, bytes, length);
      }

      @Override
      public OptionalInt kilohertz() {
        return port.kilohertz();
      }
    };
  }

  synchronized void close() {
    trace.close(Math.max(time, clock.nanos()));
  }

  /** How far a failed transfer got is not known, so it is drawn as an address with no answer. */
  private synchronized void write(I2cPort port, int address, byte[] bytes, int length) {
    time = Math.max(time, clock.nanos());
    boolean answered = false;
    try {
      port.write(bytes, length);
      answered = true;
    } finally {
      quarterNanos = 250_000L / Math.max(kilohertz, port.kilohertz().orElse(0));
      draw(SDA | SCL, SDA | SCL, SCL, 0);
      drawByte(address << 1, answered);
      for (int i = 0; answered && i < length; i++) {
        drawByte(bytes[i], true);
      }
      draw(0, SCL, SDA | SCL, SDA | SCL);
      trace.flush();
    }
  }

  private void drawByte(int value, boolean acknowledged) {
    int bits = value << 1 | (acknowledged ? 0 : 1);
    for (int bit = 8; bit >= 0; bit--) {
      int data = (bits >> bit & 1) * SDA;
      draw(data, data | SCL, data | SCL, data);
    }
  }

  /** Draws one clock, from the levels at the end of each quarter. */
  private void draw(int... quarters) {
    for (int levels : quarters) {
      time += quarterNanos;
      trace.record(levels, time);
    }
  }
}
