package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.i2c.I2cDecoder;
import dev.lcdkit.sim.internal.i2c.I2cEvent;
import dev.lcdkit.sim.internal.i2c.I2cTap;
import dev.lcdkit.sim.internal.i2c.I2cWaveform;
import dev.lcdkit.sim.replay.Replay;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      I2cTap tap = run(direct, seed);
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

  /** Another's decoder keeps ours and the waveform's author from sharing a mistake. */
  @ParameterizedTest
  @CsvSource({"pcf8574, 100", "mcp23017, 400"})
  void sigrokReadsTheSameBytes(String bus, int kilohertz) throws IOException {
    Path program = Path.of("/usr/bin/sigrok-cli");
    assumeTrue(Files.isExecutable(program) || System.getenv("CI") != null, "needs sigrok-cli");
    for (int seed = 0; seed < SEEDS; seed++) {
      LcdConfig config = Setups.config("bus=" + bus, "i2c.speed=" + kilohertz, "read=true");
      I2cWaveform waveform = run(Emulator.create(config), seed).waveform();
      Path file = Files.writeString(folder.resolve("bus.vcd"), waveform.vcd());
      Process sigrok =
          new ProcessBuilder(
                  program.toString(),
                  "--input-file=" + file,
                  "--input-format=vcd:downsample=125:compress=100",
                  "--protocol-decoders=i2c:scl=SCL:sda=SDA",
                  "--protocol-decoder-annotations=i2c=addr-data")
              .redirectErrorStream(true)
              .start();
      try (BufferedReader theirs = sigrok.inputReader()) {
        assertThat(theirs.lines().filter(line -> !line.matches(".*: (Read|Write)")).toList())
            .as("seed %d", seed)
            .hasSizeGreaterThan(200)
            .isEqualTo(inSigroksWords(waveform));
      }
    }
  }

  private static List<String> inSigroksWords(I2cWaveform waveform) {
    I2cDecoder decoder = new I2cDecoder();
    List<String> words = new ArrayList<>();
    String direction = "";
    for (I2cWaveform.Edge edge : waveform.edges()) {
      I2cEvent event = decoder.accept(edge.nanos(), edge.scl(), edge.sda());
      if (event instanceof I2cEvent.Start start) {
        words.add(start.repeated() ? "Start repeat" : "Start");
      } else if (event instanceof I2cEvent.Address first) {
        direction = first.read() ? "read" : "write";
        words.add("Address %s: %02X".formatted(direction, first.address()));
      } else if (event instanceof I2cEvent.Data data) {
        words.add("Data %s: %02X".formatted(direction, data.value()));
      } else if (event instanceof I2cEvent.Acknowledge ninth) {
        words.add(ninth.given() ? "ACK" : "NACK");
      } else if (event instanceof I2cEvent.Stop) {
        words.add("Stop");
      }
    }
    return words.stream().map(word -> "i2c-1: " + word).toList();
  }

  private static I2cTap run(Emulator direct, int seed) {
    LcdConfig config = direct.config();
    I2cTap tap = new I2cTap(direct, new Random(seed));
    try (CharacterDisplay lcd = Lcd.open(config, tap)) {
      RandomCalls calls = new RandomCalls(lcd, 31L * seed + config.i2cKilohertz(), Runnable::run);
      for (int i = 0; i < 15; i++) {
        calls.next();
      }
    }
    return tap;
  }
}
