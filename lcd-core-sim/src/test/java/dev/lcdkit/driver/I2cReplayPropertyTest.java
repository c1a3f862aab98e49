package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.i2c.I2cTap;
import dev.lcdkit.sim.replay.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a program does, SDA and SCL alone give its dots, with nothing said of the backpack. */
class I2cReplayPropertyTest {
  /** Raise it with -Di2c.seeds, and keep the waveforms with -Di2c.keep=FOLDER. */
  private static final int SEEDS = Integer.getInteger("i2c.seeds", 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "pcf8574, common, 100, false",
    "pcf8574, mjkdz, 400, true",
    "pcf8574, common, 400, false",
    "mcp23008, adafruit, 100, false",
    "mcp23008, wide-hk, 400, true",
    "mcp23017, adafruit-plate, 100, true",
    "mcp23017, adafruit-plate, 400, false"
  })
  void theTwoWiresReplayToTheDotsOfTheRun(String bus, String board, int kilohertz, boolean read)
      throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      LcdConfig config =
          LcdConfig.builder()
              .set("bus", bus)
              .set("i2c.wiring", board)
              .set("i2c.speed", "" + kilohertz)
              .set("i2c.address", "0x2" + seed % 8)
              .set("read", "" + read)
              .build();
      Emulator direct = Emulator.create(config);
      I2cTap tap = new I2cTap(direct, new Random(seed));
      try (CharacterDisplay lcd = Lcd.open(config, tap)) {
        RandomCalls calls = new RandomCalls(lcd, 31L * seed + kilohertz, Runnable::run);
        for (int i = 0; i < 15; i++) {
          calls.next();
        }
      }
      Path file =
          Path.of(System.getProperty("i2c.keep", folder.toString()))
              .resolve(board + "-" + kilohertz + "-" + seed + ".vcd");
      Files.writeString(file, tap.waveform().vcd());

      try (Replay replay = Replay.builder(file).open()) {
        Snapshot run = direct.snapshot();
        Snapshot replayed = replay.play().at(run.timeNs());
        assertThat(replayed.dots()).as("seed %d", seed).isEqualTo(run.dots());
        assertThat(replayed.codes()).isEqualTo(run.codes());
        assertThat(replayed.backlightOn()).isEqualTo(run.backlightOn());
        assertThat(replayed.violations()).isEmpty();
        assertThat(replay.warnings()).isEmpty();
        assertThat(replay.notes())
            .hasSize(2)
            .anyMatch(note -> note.contains(board + " i2c.address=0x2"))
            .anyMatch(note -> note.startsWith("Passed over " + tap.otherTransfers() + " "));
      }
    }
  }
}
