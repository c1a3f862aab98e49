package dev.lcdkit.sim.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.internal.capture.Capture;
import dev.lcdkit.sim.internal.capture.CaptureFiles;
import dev.lcdkit.sim.internal.capture.Sample;
import dev.lcdkit.sim.internal.i2c.I2cWaveform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a capture, it is played or refused in words that are safe to print. */
class FuzzTest {
  /** Raise it with -Dfuzz.rounds for a longer search. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);

  private static final List<String> SPLICES =
      List.of(
          "\n",
          " ",
          ",",
          ";",
          "\"",
          "#",
          "-",
          "x",
          "b",
          "T",
          "e99",
          "$end",
          "$var",
          "$upscope $end",
          "[9:0]",
          "=",
          "99999999999999999999",
          "0",
          "\0",
          "\u001B[2J",
          "\u00FF");

  @TempDir Path folder;

  private Path trace;
  private final StringBuilder csv = new StringBuilder("Time [s],RS,E,D4,D5,D6,D7\n");
  private byte[] samples;

  /** Records a run, and samples its trace at 10 MHz for the other formats. */
  @BeforeEach
  void record() {
    trace = folder.resolve("run.vcd");
    Captures.record(trace, lcd -> lcd.setLine(0, "Fuzz é"));
    ByteArrayOutputStream sampled = new ByteArrayOutputStream();
    try (Capture capture = CaptureFiles.open(trace, OptionalDouble.empty())) {
      capture.route(new int[] {1, 2, 4, 8, 16, 32});
      int levels = 0;
      for (Sample sample = capture.next(); sample != null; sample = capture.next()) {
        while (sampled.size() < sample.nanos() / 100) {
          sampled.write(levels);
        }
        levels = sample.levels();
        String time = sample.nanos() + "e-9,";
        csv.append(Captures.rows(new int[] {levels}, unused -> time, ","));
      }
    }
    samples = sampled.toByteArray();
  }

  private interface Packing {
    byte[] pack(byte[] mutated) throws IOException;
  }

  @Test
  void vcd() throws IOException {
    fuzz(Files.readAllBytes(trace), bytes -> bytes);
  }

  @Test
  void csv() throws IOException {
    fuzz(csv.toString().getBytes(UTF_8), bytes -> bytes);
  }

  @Test
  void sigrokArchive() throws IOException {
    fuzz(Captures.session(Captures.metadata("10 MHz", 1, 1), samples), bytes -> bytes);
  }

  @Test
  void sigrokMetadata() throws IOException {
    // The wait after power-on would only slow the packing down.
    byte[] busy = Arrays.copyOfRange(samples, samples.length - 150_000, samples.length);
    fuzz(
        Captures.metadata("10 MHz", 1, 1).getBytes(UTF_8),
        bytes -> Captures.session(new String(bytes, UTF_8), busy));
  }

  @Test
  void twoWires() throws IOException {
    String dump = I2cReplayTest.hello(new I2cWaveform(100), 0x27, "Fuzz").vcd();
    fuzz("Fuzz", dump.getBytes(UTF_8), bytes -> bytes);
  }

  /** The file stays well formed, so that all the damage reaches the decoder and the search. */
  @Test
  void noiseOnTwoWires() throws IOException {
    String dump = I2cReplayTest.hello(new I2cWaveform(100), 0x27, "Fuzz").csv("SDA", "SCL");
    Path file = folder.resolve("noisy");
    int played = 0;
    for (int seed = 0; seed < ROUNDS / 3; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      int oneIn = 2 << random.nextInt(11);
      Files.writeString(
          file,
          Pattern.compile(",[01]")
              .matcher(dump)
              .replaceAll(
                  level ->
                      random.nextInt(oneIn) > 0
                          ? level.group()
                          : "," + "01xz".charAt(random.nextInt(4))));
      try {
        assertThat(Captures.play(file).screen().rows()).hasSizeBetween(2, 4);
        played++;
      } catch (UsageException e) {
        assertThat(e).as("seed %d", seed).hasMessageContaining("backpack");
      }
    }
    assertThat(played).isStrictlyBetween(0, ROUNDS / 3);
  }

  private void fuzz(byte[] original, Packing packing) throws IOException {
    fuzz("Fuzz é", original, packing);
  }

  private void fuzz(String text, byte[] original, Packing packing) throws IOException {
    Path file = Files.write(folder.resolve("mutant"), packing.pack(original));
    assertThat(Captures.play(file).top()).isEqualTo(text);
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Files.write(file, packing.pack(mutate(original, new Random(seed * 0x9E3779B97F4A7C15L))));
      String said;
      try {
        said = String.join(" ", Captures.play(file).warnings());
      } catch (FileException | UsageException e) {
        said = e.getMessage();
        assertThat(said).as("seed %d", seed).contains("mutant");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
      assertThat(said).as("seed %d", seed).doesNotContainPattern("\\p{Cc}");
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  private static byte[] mutate(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      // Headers are short, and have most of the branches.
      int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(400, text.length()));
      int end = Math.min(text.length(), at + 1 + random.nextInt(30));
      switch (random.nextInt(5)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3 -> text.insert(at, SPLICES.get(random.nextInt(SPLICES.size())));
        default -> text.setLength(at);
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
