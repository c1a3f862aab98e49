package dev.lcdkit.sim.internal.i2c;

import org.jspecify.annotations.Nullable;

/**
 * Turns the levels of SCL and SDA into events. Only the order of the edges counts, so any speed and
 * any stretching of the clock will do.
 */
public final class I2cDecoder {
  private static final int BITS = 8;

  private enum Phase {
    /** Before the first sample. */
    UNSEEN,
    /** Before the first START or STOP: perhaps within a transfer whose address is lost. */
    ADRIFT,
    IDLE,
    ADDRESS,
    DATA
  }

  private Phase phase = Phase.UNSEEN;
  private boolean lastScl;
  private boolean lastSda;
  private int bits;
  private int value;
  private long clocksBeforeStart;
  private long cutBytes;

  /** Takes the levels at one moment, and returns the event that they complete, if any. */
  public @Nullable I2cEvent accept(long nanos, boolean scl, boolean sda) {
    boolean sclWasHigh = lastScl;
    boolean sdaMoved = sda != lastSda;
    lastScl = scl;
    lastSda = sda;
    if (phase == Phase.UNSEEN) {
      phase = Phase.ADRIFT;
      return null;
    }
    // An SDA that moves in the same sample as SCL moved while SCL was low, except on an idle bus.
    if (sclWasHigh && sdaMoved && (scl || (phase == Phase.IDLE && !sda))) {
      return startOrStop(nanos, sda);
    }
    return scl && !sclWasHigh ? clock(nanos, sda) : null;
  }

  private @Nullable I2cEvent startOrStop(long nanos, boolean stop) {
    boolean inTransfer = phase == Phase.ADDRESS || phase == Phase.DATA;
    // The rise of SCL that a STOP or a repeated START needs looks like a first bit.
    if (bits > 1) {
      cutBytes++;
    }
    bits = 0;
    phase = stop ? Phase.IDLE : Phase.ADDRESS;
    if (stop) {
      return inTransfer ? new I2cEvent.Stop(nanos) : null;
    }
    return new I2cEvent.Start(nanos, inTransfer);
  }

  private @Nullable I2cEvent clock(long nanos, boolean sda) {
    if (phase == Phase.ADRIFT) {
      clocksBeforeStart++;
      return null;
    } else if (phase == Phase.IDLE) {
      return null;
    } else if (bits == BITS) {
      bits = 0;
      phase = Phase.DATA;
      return new I2cEvent.Acknowledge(nanos, !sda);
    }
    value = (value << 1 | (sda ? 1 : 0)) & 0xFF;
    if (++bits < BITS) {
      return null;
    }
    return phase == Phase.ADDRESS
        ? new I2cEvent.Address(nanos, value >> 1, (value & 1) != 0)
        : new I2cEvent.Data(nanos, value);
  }

  /** Tells whether bits came before the first START. One rise is only a pull-up getting power. */
  public boolean beganInTransfer() {
    return clocksBeforeStart > 1;
  }

  /** Returns how many bytes a START or a STOP cut short. They give no acknowledge. */
  public long cutBytes() {
    return cutBytes;
  }
}
