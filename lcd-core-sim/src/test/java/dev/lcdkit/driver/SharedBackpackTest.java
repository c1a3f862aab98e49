package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedBackpackTest {
  private static final int UPDATES = 40;
  private static final LcdConfig KEPT =
      LcdConfig.builder().bus(BusType.PCF8574).onOpen(OnOpen.KEEP).build();

  @ParameterizedTest
  @ValueSource(strings = {"pcf8574", "mcp23008", "mcp23017"})
  void neitherProgramTrustsTheAddressOrTheLinesAcrossTurns(String bus) {
    Emulator emulator = Emulator.create(KEPT.toBuilder().set("bus", bus).build());
    try (CharacterDisplay backup = Lcd.open(emulator.config(), emulator.backend())) {
      backup.print("backup ..");
      try (CharacterDisplay cron = Lcd.open(emulator.config(), emulator.backend())) {
        cron.setLine(1, "12:00");
        cron.controller(0).home();
      }
      backup.print("done");
    }
    assertThat(emulator.snapshot().rows().get(0)).startsWith("backup ..done");
    assertThat(emulator.snapshot().rows().get(1)).isEqualTo("12:00           ");
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  @Test
  void twoProcessesTakeTurns(@TempDir Path folder) throws Exception {
    Files.createFile(folder.resolve("lock"));
    Process other = ChildProgram.start("share", folder.toString());
    try {
      writeInTurns(folder, 0);
      assertThat(other.waitFor(20, TimeUnit.SECONDS)).isTrue();
      assertThat(other.exitValue()).isZero();
    } finally {
      other.destroyForcibly();
    }

    Emulator emulator = Emulator.create(KEPT);
    emulator.advance(Duration.ofMillis(50));
    for (String transfer : Files.readAllLines(folder.resolve("bus"))) {
      byte[] bytes = HexFormat.of().parseHex(transfer);
      emulator.i2c().write(bytes, bytes.length);
      emulator.advance(Duration.ofMillis(5));
      assertThat(emulator.snapshot().rows().get(0)).doesNotContainPattern("[a-z]");
      assertThat(emulator.snapshot().rows().get(1)).doesNotContainPattern("[A-Z]");
    }
    assertScreen(emulator.snapshot()).hasRows("N".repeat(16), "n".repeat(16));
  }

  @Test
  void anUpdateThatMissedItsTurnIsSentByFlush() {
    Emulator emulator = Emulator.create(KEPT);
    SpyBackend spy = new SpyBackend(emulator);
    try (CharacterDisplay lcd = spy.open()) {
      spy.lockFile = Optional.of(Path.of("no such folder", "lock"));
      assertThatThrownBy(() -> lcd.setLine(0, "late")).hasMessageStartingWith("Cannot lock");
      assertThat(lcd.flush()).isFalse();
      spy.lockFile = Optional.empty();
      assertThat(lcd.flush()).isTrue();
      assertThat(emulator.snapshot().rows().get(0)).isEqualTo("late            ");
    }
  }

  /** Writes one row, in step with another process, to a bus that is a file of transfers. */
  static void writeInTurns(Path folder, int row) throws Exception {
    try (CharacterDisplay lcd = Lcd.open(KEPT, busIn(folder))) {
      Files.createFile(folder.resolve("ready" + row));
      while (!Files.exists(folder.resolve("ready" + (1 - row)))) {
        lcd.clock().sleep(Duration.ofMillis(1));
        assertThat(lcd.clock().nanos()).isLessThan(20_000_000_000L);
      }
      for (int update = 0; update < UPDATES; update++) {
        lcd.setLine(row, Character.toString((row == 0 ? 'A' : 'a') + update % 26).repeat(16));
        lcd.clock().sleep(Duration.ofMillis(1));
      }
    }
  }

  private static Backend busIn(Path folder) {
    I2cPort port =
        new I2cPort() {
          @Override
          public void write(byte[] bytes, int length) {
            try {
              String line = HexFormat.of().formatHex(bytes, 0, length) + "\n";
              Files.writeString(
                  folder.resolve("bus"),
                  line,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.APPEND);
              // The time on the wire, in which the other process would cut in.
              LcdClock.system().waitUntil(500_000);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }

          @Override
          public Optional<Path> lockFile() {
            return Optional.of(folder.resolve("lock"));
          }
        };
    return new Backend() {
      @Override
      public String name() {
        return "file";
      }

      @Override
      public I2cPort openI2c(LcdConfig config) {
        return port;
      }
    };
  }
}
