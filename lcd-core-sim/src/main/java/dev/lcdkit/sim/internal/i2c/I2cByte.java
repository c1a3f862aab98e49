package dev.lcdkit.sim.internal.i2c;

import org.jspecify.annotations.Nullable;

/**
 * A whole byte with its place in its transfer, so that it can be passed on or over by itself.
 *
 * @param nanos the time of its acknowledge, at which a device acts on it
 * @param position from 0 for the data, and {@link #ADDRESS} for the address byte
 */
public record I2cByte(
    long nanos, int address, boolean read, int position, int value, boolean acknowledged) {
  public static final int ADDRESS = -1;

  public boolean isAddress() {
    return position == ADDRESS;
  }

  /** Gives this to the device that it was for, unless it is only the address or was refused. */
  public void playInto(I2cTarget target) {
    if (isAddress()) {
      return;
    }
    if (read) {
      target.observeRead(value, nanos);
    } else if (acknowledged) {
      target.write(position, value, nanos);
    }
  }

  /** Gathers events into bytes. */
  public static final class Assembler {
    private int address;
    private boolean read;
    private int position;
    private int value;

    /** Returns the byte that this event completes, if any. */
    public @Nullable I2cByte accept(I2cEvent event) {
      if (event instanceof I2cEvent.Address first) {
        address = first.address();
        read = first.read();
        position = ADDRESS;
        value = address << 1 | (read ? 1 : 0);
      } else if (event instanceof I2cEvent.Data data) {
        position = Math.min(position, Integer.MAX_VALUE - 1) + 1;
        value = data.value();
      } else if (event instanceof I2cEvent.Acknowledge ninth) {
        return new I2cByte(ninth.nanos(), address, read, position, value, ninth.given());
      }
      return null;
    }
  }
}
