package dev.lcdkit.sim.internal.expander;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.sim.internal.board.Board;
import dev.lcdkit.sim.internal.contact.Hand;
import dev.lcdkit.sim.internal.i2c.I2cTarget;
import dev.lcdkit.sim.internal.i2c.I2cTargets;
import dev.lcdkit.spi.LcdClock;
import java.util.Map;

/** The I2C bus to an expander: nine clocks a byte, and one each for start and stop. */
public final class I2cWire {
  private static final int BYTE_CLOCKS = 9;
  private static final long NEVER = Long.MAX_VALUE;

  private final I2cTarget expander;
  private final I2cTargets targets;
  private final LcdClock clock;
  private final long clockNanos;
  private final String device;
  private long bytes;
  private long failAt = NEVER;
  private boolean unplugged;

  public I2cWire(LcdConfig config, Board board, Hand hand, LcdClock clock) {
    expander =
        config.bus() == BusType.I2C
            ? board.newI2cReceiver()
            : Expanders.create(config, board, hand::isClosed);
    targets = new I2cTargets(Map.of(config.i2cAddress(), expander));
    this.clock = clock;
    this.clockNanos = (1_000_000L + config.i2cKilohertz() - 1) / config.i2cKilohertz();
    this.device = String.format("0x%02X on I2C bus %d", config.i2cAddress(), config.i2cBus());
  }

  public I2cTargets targets() {
    return targets;
  }

  /** Returns how many bytes have crossed, without address bytes. */
  public long bytes() {
    return bytes;
  }

  /** Lets so many more bytes through, and fails once at the next. */
  public void failAfter(int moreBytes) {
    failAt = bytes + moreBytes;
  }

  /** Fails every transfer until it is mended. Waits for one that another thread is making. */
  public synchronized void unplug() {
    unplugged = true;
  }

  /** Resets the expander, as when power returns. */
  public void powerOn() {
    expander.powerOn();
  }

  public synchronized void mend() {
    unplugged = false;
    failAt = NEVER;
  }

  public synchronized void write(byte[] values, int length) {
    long time = addressed();
    try {
      for (int i = 0; i < length; i++) {
        time += BYTE_CLOCKS * clockNanos;
        acknowledge();
        expander.write(i, values[i] & 0xFF, time);
      }
    } finally {
      clock.waitUntil(time + clockNanos);
    }
  }

  public synchronized int read() {
    long time = addressed();
    try {
      acknowledge();
      return expander.read(time);
    } finally {
      clock.waitUntil(time + (BYTE_CLOCKS + 1) * clockNanos);
    }
  }

  private long addressed() {
    return clock.nanos() + (1 + BYTE_CLOCKS) * clockNanos;
  }

  private void acknowledge() {
    if (unplugged) {
      throw new DeviceException("Nothing answers at " + device + ": it is unplugged.");
    } else if (bytes == failAt) {
      failAt = NEVER;
      throw new DeviceException(
          "The device at " + device + " did not acknowledge a byte (an injected fault).");
    }
    bytes++;
  }
}
