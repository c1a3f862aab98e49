package dev.lcdkit.sim.internal.expander;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.sim.internal.backlight.Lamp;
import dev.lcdkit.sim.internal.board.Board;
import dev.lcdkit.sim.internal.contact.Hand;
import dev.lcdkit.sim.internal.i2c.I2cTarget;
import dev.lcdkit.sim.internal.i2c.I2cTargets;
import dev.lcdkit.spi.LcdClock;
import java.util.HashMap;
import java.util.Map;

/** The I2C bus to a module's devices: nine clocks a byte, and one each for start and stop. */
public final class I2cWire {
  private static final int BYTE_CLOCKS = 9;
  private static final long NEVER = Long.MAX_VALUE;

  private final I2cTargets targets;
  private final LcdClock clock;
  private final long clockNanos;
  private final int bus;
  private long bytes;
  private long failAt = NEVER;
  private boolean unplugged;

  public I2cWire(LcdConfig config, Board board, Lamp lamp, Hand hand, LcdClock clock) {
    I2cTarget display =
        config.bus() == BusType.I2C
            ? board.newI2cReceiver()
            : Expanders.create(config, board, hand::isClosed);
    Map<Integer, I2cTarget> all = new HashMap<>(lamp.targets());
    all.put(config.i2cAddress(), display);
    targets = new I2cTargets(all);
    this.clock = clock;
    this.clockNanos = (1_000_000L + config.i2cKilohertz() - 1) / config.i2cKilohertz();
    this.bus = config.i2cBus();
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

  /** Resets the devices, as when power returns. */
  public void powerOn() {
    targets.byAddress().values().forEach(I2cTarget::powerOn);
  }

  public synchronized void mend() {
    unplugged = false;
    failAt = NEVER;
  }

  public synchronized void write(int address, byte[] values, int length) {
    I2cTarget target = targetAt(address);
    long time = addressed();
    try {
      for (int i = 0; i < length; i++) {
        time += BYTE_CLOCKS * clockNanos;
        acknowledge(address);
        target.write(i, values[i] & 0xFF, time);
      }
    } finally {
      clock.waitUntil(time + clockNanos);
    }
  }

  public synchronized int read(int address) {
    long time = addressed();
    try {
      acknowledge(address);
      return targetAt(address).read(time);
    } finally {
      clock.waitUntil(time + (BYTE_CLOCKS + 1) * clockNanos);
    }
  }

  private long addressed() {
    return clock.nanos() + (1 + BYTE_CLOCKS) * clockNanos;
  }

  private I2cTarget targetAt(int address) {
    return requireNonNull(targets.byAddress().get(address));
  }

  private String place(int address) {
    return String.format("0x%02X on I2C bus %d", address, bus);
  }

  private void acknowledge(int address) {
    if (unplugged) {
      throw new DeviceException("Nothing answers at " + place(address) + ": it is unplugged.");
    } else if (bytes == failAt) {
      failAt = NEVER;
      throw new DeviceException(
          "The device at " + place(address) + " did not acknowledge a byte (an injected fault).");
    }
    bytes++;
  }
}
