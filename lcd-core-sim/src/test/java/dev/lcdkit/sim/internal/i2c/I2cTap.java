package dev.lcdkit.sim.internal.i2c;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/** Leads to an emulator, and draws each transfer, among those of other devices on the bus. */
public final class I2cTap implements Backend {
  private static final int[] OTHERS = {0x3C, 0x50, 0x68};

  private final Emulator emulator;
  private final Random random;
  private final I2cWaveform waveform;
  private final int address;
  private int otherTransfers;

  public I2cTap(Emulator emulator, Random random) {
    this.emulator = emulator;
    this.random = random;
    waveform = new I2cWaveform(emulator.config().i2cKilohertz());
    address = emulator.config().i2cAddress();
  }

  public I2cWaveform waveform() {
    return waveform;
  }

  public int otherTransfers() {
    return otherTransfers;
  }

  @Override
  public String name() {
    return "tap";
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    throw new AssertionError("The tap is on I2C");
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    return new Tapped();
  }

  /** Lets another device have the bus now and then, and returns the waveform once it is free. */
  private I2cWaveform turn() {
    waveform.waitUntil(emulator.clock().nanos());
    if (otherTransfers == 0 || random.nextInt(4) == 0) {
      int other = OTHERS[random.nextInt(OTHERS.length)];
      int[] bytes = random.ints(1 + random.nextInt(8), 0, 256).toArray();
      switch (random.nextInt(4)) {
        case 0 -> waveform.start().octet(other << 1, false).stop();
        case 1 -> {
          waveform.start().octet(other << 1, true).pause(random.nextInt(50_000));
          waveform.octet(bytes[0], true).read(other, bytes);
          otherTransfers++;
        }
        default -> waveform.write(other, bytes);
      }
      otherTransfers++;
      emulator.clock().waitUntil(waveform.nanos());
    }
    return waveform;
  }

  private final class Tapped implements I2cPort {
    @Override
    public void write(byte[] bytes, int length) {
      turn().write(address, IntStream.range(0, length).map(i -> bytes[i] & 0xFF).toArray());
      emulator.i2c().write(bytes, length);
    }

    @Override
    public int read() {
      turn();
      int value = emulator.i2c().read();
      waveform.read(address, value);
      return value;
    }

    @Override
    public OptionalInt readRegister(int register) {
      turn();
      int value = emulator.i2c().readRegister(register).orElseThrow();
      waveform.start().octet(address << 1, true).octet(register, true).read(address, value);
      emulator.clock().waitUntil(waveform.nanos());
      return OptionalInt.of(value);
    }

    @Override
    public LcdClock clock() {
      return emulator.clock();
    }
  }
}
