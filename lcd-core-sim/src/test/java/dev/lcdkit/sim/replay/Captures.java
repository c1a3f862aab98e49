package dev.lcdkit.sim.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.state.Violation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes captures for the tests, and plays them. */
final class Captures {
  /** In the order of a sample's bits. */
  static final List<String> CHANNELS = List.of("RS", "E", "D4", "D5", "D6", "D7");

  static final String HEADER =
      """
      $timescale 1 us $end
      $var wire 1 r RS $end
      $var wire 1 e E $end
      $var wire 4 d D [7:4] $end
      $enddefinitions $end
      """;

  record Played(Snapshot screen, List<String> warnings) {
    String top() {
      return screen.rows().get(0).strip();
    }

    List<Violation.Kind> kinds() {
      return screen.violations().stream().map(Violation::kind).toList();
    }
  }

  private Captures() {}

  static LcdConfig config(String... settings) {
    LcdConfig.Builder config = LcdConfig.builder();
    for (String setting : settings) {
      config.set(
          setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
    }
    return config.build();
  }

  static Played play(Replay.Builder builder) {
    try (Replay replay = builder.open()) {
      return new Played(replay.play(), replay.warnings());
    }
  }

  static Played play(Path file) {
    return play(Replay.builder(file));
  }

  /** Starts in 4-bit mode, as a capture of {@link #samples} needs. */
  static Replay.Builder midRun(Path folder, byte[] content) throws IOException {
    return Replay.builder(Files.write(folder.resolve("capture"), content))
        .start(StartState.READY_4BIT);
  }

  static Replay.Builder midRun(Path folder, String content) throws IOException {
    return midRun(folder, content.getBytes(UTF_8));
  }

  /** Returns the samples of a text sent in nibbles, with {@code pause} samples after each byte. */
  static int[] samples(String text, int pause) {
    IntStream.Builder samples = IntStream.builder().add(0);
    for (int code : text.chars().toArray()) {
      for (int nibble : new int[] {code >> 4, code & 0xF}) {
        int rest = nibble << 2 | 1;
        samples.add(rest).add(rest | 2).add(rest);
      }
      IntStream.range(0, pause).forEach(unused -> samples.add((code & 0xF) << 2 | 1));
    }
    return samples.build().toArray();
  }

  /** Returns CSV rows of samples, each after whatever {@code time} makes of its index. */
  static String rows(int[] samples, IntFunction<String> time, String separator) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < samples.length; i++) {
      int sample = samples[i];
      rows.append(time.apply(i))
          .append(
              IntStream.range(0, 6)
                  .mapToObj(bit -> "" + (sample >> bit & 1))
                  .collect(joining(separator)))
          .append('\n');
    }
    return rows.toString();
  }

  /** Returns the body of a dump under {@link #HEADER}, with {@code step} ticks to a sample. */
  static String changes(String text, long step) {
    StringBuilder body = new StringBuilder();
    int[] samples = samples(text, 1);
    for (int i = 0; i < samples.length; i++) {
      body.append(
          "#%d %dr %de b%s d\n"
              .formatted(
                  i * step,
                  samples[i] & 1,
                  samples[i] >> 1 & 1,
                  Integer.toBinaryString(samples[i] >> 2)));
    }
    return body.toString();
  }

  static String metadata(String rate, int unitSize, int firstProbe) {
    return "[device 1]\ncapturefile=logic-1\nsamplerate="
        + rate
        + "\nunitsize="
        + unitSize
        + "\n"
        + IntStream.range(0, 6)
            .mapToObj(i -> "probe" + (firstProbe + i) + "=" + CHANNELS.get(i) + "\n")
            .collect(joining());
  }

  static byte[] bytes(int[] samples) {
    byte[] bytes = new byte[samples.length];
    for (int i = 0; i < samples.length; i++) {
      bytes[i] = (byte) samples[i];
    }
    return bytes;
  }

  /** Returns a sigrok session whose samples are in the entries given, in the order given. */
  static byte[] session(String metadata, List<Map.Entry<String, byte[]>> chunks)
      throws IOException {
    List<Map.Entry<String, byte[]>> entries = new ArrayList<>(chunks);
    entries.add(0, Map.entry("version", new byte[] {'2'}));
    entries.add(1, Map.entry("metadata", metadata.getBytes(UTF_8)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries) {
        ZipEntry header = new ZipEntry(entry.getKey());
        header.setTime(1_000_000_000_000L);
        zip.putNextEntry(header);
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] session(String metadata, byte[] samples) throws IOException {
    return session(metadata, List.of(Map.entry("logic-1-1", samples)));
  }

  /** Runs a program with a trace, and returns the screen that it left. */
  static Snapshot record(Path trace, Consumer<CharacterDisplay> program, String... settings) {
    Emulator emulator;
    try (CharacterDisplay lcd =
        Lcd.open(config(settings).toBuilder().backend("sim").trace(trace).build())) {
      emulator = Emulator.of(lcd);
      program.accept(lcd);
    }
    return emulator.snapshot();
  }

  /** Returns a pipe that fails where a real one would wait for its writer. */
  static InputStream silentAfter(String written) {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new IllegalStateException("would wait for ever");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    return new SequenceInputStream(new ByteArrayInputStream(written.getBytes(UTF_8)), silent);
  }
}
