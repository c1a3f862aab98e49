package dev.lcdkit.examples.benchmark;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;

/**
 * Pins that cost a given time for each line that moves, or an I2C device that takes its time on a
 * 100 kHz wire. They only note what was sent and when, so that the emulator can judge the waveform
 * after the timing is done.
 */
final class Recording implements Backend, PinPort, I2cPort {
  private static final int CAPACITY = 1 << 21;
  private static final long I2C_CLOCK_NANOS = 10_000;
  private static final int CONTINUES_TRANSFER = -1;

  private final LcdClock clock = LcdClock.system();
  private final long[] times = new long[CAPACITY];
  private final int[] values = new int[CAPACITY];
  private final long nanosPerLine;
  private int length;

  Recording(long nanosPerLine) {
    this.nanosPerLine = nanosPerLine;
  }

  @Override
  public String name() {
    return "recording";
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    return this;
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    return this;
  }

  @Override
  public LcdClock clock() {
    return clock;
  }

  @Override
  public int read() {
    throw new AssertionError("Neither driver reads");
  }

  @Override
  public void write(int levels) {
    if (nanosPerLine > 0 && length > 0) {
      clock.waitUntil(clock.nanos() + nanosPerLine * Integer.bitCount(levels ^ values[length - 1]));
    }
    times[length] = clock.nanos();
    values[length++] = levels;
  }

  @Override
  public boolean readBack() {
    return true;
  }

  @Override
  public void write(byte[] bytes, int count) {
    long start = clock.nanos();
    for (int i = 0; i < count; i++) {
      times[length] = i == 0 ? start : CONTINUES_TRANSFER;
      values[length++] = bytes[i];
    }
    // Start, address, the bytes and stop. It spins, so that neither driver pays for a wake-up.
    while (clock.nanos() < start + (2 + 9 * (count + 1L)) * I2C_CLOCK_NANOS) {
      Thread.onSpinWait();
    }
  }

  /** Plays everything into a 190 kHz module, and counts the violations from a time on. */
  Snapshot judge(LcdConfig config, long from) {
    Emulator emulator = Emulator.create(config.toBuilder().simKilohertz(190).build());
    for (int at = 0; at < length; ) {
      emulator.clock().waitUntil(times[at]);
      boolean counted = times[at] >= from;
      at = config.bus().isI2c() ? playTransfer(emulator, at) : playLevels(emulator, at);
      if (!counted) {
        emulator.clearViolations();
      }
    }
    return emulator.snapshot();
  }

  private int playLevels(Emulator emulator, int at) {
    emulator.pins().write(values[at]);
    return at + 1;
  }

  private int playTransfer(Emulator emulator, int first) {
    byte[] bytes = new byte[64];
    int count = 0;
    do {
      bytes[count] = (byte) values[first + count];
      count++;
    } while (first + count < length && times[first + count] == CONTINUES_TRANSFER);
    emulator.i2c().write(bytes, count);
    return first + count;
  }
}
