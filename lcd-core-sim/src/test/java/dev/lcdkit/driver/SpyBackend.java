package dev.lcdkit.driver;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Passes everything on to an emulator, and keeps what was written. */
final class SpyBackend implements Backend {
  /** Levels, or I2C bytes. */
  final List<Integer> written = new ArrayList<>();

  final List<Integer> transferLengths = new ArrayList<>();
  int closes;
  long nanosPerLine;
  OptionalInt kilohertz = OptionalInt.empty();
  Optional<Path> lockFile = Optional.empty();
  Runnable beforeEachWrite = () -> {};

  private final Emulator emulator;

  SpyBackend(Emulator emulator) {
    this.emulator = emulator;
  }

  CharacterDisplay open() {
    return Lcd.open(emulator.config(), this);
  }

  @Override
  public String name() {
    return "spy";
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    return new Spy();
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    return new Spy();
  }

  private final class Spy implements PinPort, I2cPort {
    @Override
    public void write(int levels) {
      beforeEachWrite.run();
      int moved = written.isEmpty() ? 0 : levels ^ written.get(written.size() - 1);
      clock().waitUntil(clock().nanos() + nanosPerLine * Integer.bitCount(moved));
      written.add(levels);
      emulator.pins().write(levels);
    }

    @Override
    public boolean readBack() {
      return nanosPerLine > 0;
    }

    @Override
    public void write(byte[] bytes, int length) {
      beforeEachWrite.run();
      IntStream.range(0, length).forEach(i -> written.add(bytes[i] & 0xFF));
      transferLengths.add(length);
      emulator.i2c().write(bytes, length);
    }

    @Override
    public OptionalInt kilohertz() {
      return kilohertz;
    }

    @Override
    public Optional<Path> lockFile() {
      return lockFile;
    }

    @Override
    public int read() {
      throw new AssertionError("The spy is write-only");
    }

    @Override
    public LcdClock clock() {
      return emulator.clock();
    }

    @Override
    public <T> Optional<T> unwrap(Class<T> type) {
      return Optional.of(emulator).filter(type::isInstance).map(type::cast);
    }

    @Override
    public void close() {
      closes++;
    }
  }
}
