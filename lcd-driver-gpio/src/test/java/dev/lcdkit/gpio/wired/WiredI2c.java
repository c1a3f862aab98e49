package dev.lcdkit.gpio.wired;

import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBus;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.io.i2c.I2CProviderBase;
import dev.lcdkit.spi.I2cPort;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** An I2C bus that leads to emulators, and fails in the way that linuxfs does. */
public final class WiredI2c {
  private final Map<Integer, I2cPort> devices = new HashMap<>();
  private final Set<Integer> writtenTo = new TreeSet<>();
  private final Set<Integer> readFrom = new TreeSet<>();

  /** Returns the addresses to which a write was tried. */
  public Set<Integer> writtenTo() {
    return writtenTo;
  }

  /** Returns the addresses from which a read was tried. */
  public Set<Integer> readFrom() {
    return readFrom;
  }

  public void attach(int address, I2cPort device) {
    devices.put(address, device);
  }

  I2CProvider provider(String providerId) {
    return new I2CProviderBase(providerId, providerId) {
      @Override
      public I2C create(I2CConfig config) {
        I2C handle = new Handle(this, config);
        context.registry().add(handle);
        return handle;
      }
    };
  }

  private final class Handle extends I2CBase<I2CBus> {
    Handle(I2CProvider provider, I2CConfig config) {
      super(provider, config, null);
    }

    /** Sends the whole array, as some versions of the ffm provider do. */
    @Override
    public int write(byte[] data, int offset, int length) {
      writtenTo.add(config.device());
      reach().write(data, data.length);
      return length;
    }

    /** Signed, as the ffm provider's is. */
    @Override
    public int read() {
      readFrom.add(config.device());
      return (byte) reach().read();
    }

    /** As if the bus were always busy, which is when Pi4J's lock heeds an interrupt. */
    private I2cPort reach() {
      if (Thread.interrupted()) {
        throw new IllegalStateException(
            "Could not obtain an access-lock!", new InterruptedException());
      }
      I2cPort device = devices.get(config.device());
      if (device == null) {
        throw new Pi4JException("Failed to execute action", new IOException("Remote I/O error"));
      }
      return device;
    }

    @Override
    public int write(byte value) {
      return write(new byte[] {value}, 0, 1);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      readFrom.add(config.device());
      int value = reach().read();
      buffer[offset] = (byte) value;
      return value < 0 ? -1 : 1;
    }

    @Override
    public int readRegister(int register) {
      throw unused();
    }

    @Override
    public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
      throw unused();
    }

    @Override
    public int readRegister(int register, byte[] buffer, int offset, int length) {
      throw unused();
    }

    @Override
    public int writeRegister(int register, byte value) {
      throw unused();
    }

    @Override
    public int writeRegister(int register, byte[] data, int offset, int length) {
      throw unused();
    }

    @Override
    public int writeRegister(byte[] register, byte[] data, int offset, int length) {
      throw unused();
    }

    private AssertionError unused() {
      return new AssertionError("The backend needs only plain reads and writes");
    }
  }
}
