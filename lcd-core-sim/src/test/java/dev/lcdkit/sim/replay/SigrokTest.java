package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Captures.midRun;
import static dev.lcdkit.sim.replay.Captures.play;
import static dev.lcdkit.sim.replay.Captures.session;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.FileException;
import dev.lcdkit.sim.replay.Captures.Played;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SigrokTest {
  private static final String METADATA = Captures.metadata("1 MHz", 1, 1);
  private static final byte[] HI = Captures.bytes(Captures.samples("Hi", 100_000));
  private static final int CHECKSUM = 16;
  private static final int UNPACKED_SIZE = 24;

  @TempDir Path folder;

  @Test
  void wideSamplesMayStraddleChunksInAnyOrder() throws IOException {
    byte[] wide = new byte[3 * HI.length];
    for (int i = 0; i < HI.length; i++) {
      wide[3 * i] = (byte) (i / 1000);
      wide[3 * i + 1] = (byte) (HI[i] << 5);
      wide[3 * i + 2] = (byte) (HI[i] >> 3);
    }
    List<Map.Entry<String, byte[]>> chunks = new ArrayList<>();
    for (int from = 0; from < wide.length; from += 50_000) {
      chunks.add(
          0,
          Map.entry(
              "logic-1-" + (chunks.size() + 1),
              Arrays.copyOfRange(wide, from, Math.min(wide.length, from + 50_000))));
    }
    Played played = play(midRun(folder, session(Captures.metadata("1000000", 3, 14), chunks)));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.screen().timeNs()).isEqualTo(200_012_000);
    assertThat(played.warnings()).isEmpty();
  }

  @Test
  void anOldSessionHasOneEntryOfSamples() throws IOException {
    byte[] old = session(METADATA.replace("=", " = "), List.of(Map.entry("logic-1", HI)));
    assertThat(play(midRun(folder, old)).top()).isEqualTo("Hi");
  }

  @Test
  void aCutArchiveShowsWhatItHeld() throws IOException {
    byte[] whole = session(METADATA, Captures.bytes(Captures.samples("Hello, world", 100_000)));
    Played played = play(midRun(folder, Arrays.copyOf(whole, whole.length * 2 / 3)));
    assertThat(played.top()).startsWith("Hello").doesNotContain("world");
    assertThat(played.warnings()).singleElement().asString().contains("truncated");
  }

  @Test
  void aMissingChunkEndsTheCapture() throws IOException {
    Played played =
        play(
            midRun(
                folder,
                session(
                    METADATA, List.of(Map.entry("logic-1-1", HI), Map.entry("logic-1-3", HI)))));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.warnings()).singleElement().asString().contains("chunk 2");
  }

  /** Overwrites a field of the last entries in the archive's directory. */
  private static byte[] withField(byte[] zip, int entries, int field, int value) {
    ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.iterate(zip.length - 4, at -> at - 1)
        .filter(at -> bytes.getInt(at) == 0x02014B50)
        .limit(entries)
        .forEach(at -> bytes.putInt(at + field, value));
    return zip;
  }

  @Test
  void samplesPastTheLimitAreRefusedBeforeAnyIsUnpacked() throws IOException {
    byte[] zip = session(METADATA, List.of(Map.entry("logic-1-1", HI), Map.entry("logic-1-2", HI)));
    assertThatThrownBy(midRun(folder, withField(zip, 2, UNPACKED_SIZE, 0xF000_0000))::open)
        .isInstanceOf(FileException.class)
        .hasMessageContaining("more than 4 GiB");
  }

  @ParameterizedTest
  @CsvSource({CHECKSUM + ", wrong checksum", UNPACKED_SIZE + ", larger than its stated size"})
  void aChunkThatBeliesTheDirectoryIsDamaged(int field, String problem) throws IOException {
    Replay.Builder capture = midRun(folder, withField(session(METADATA, HI), 1, field, 1000));
    assertThatThrownBy(() -> play(capture))
        .isInstanceOf(FileException.class)
        .hasMessageContainingAll("damaged", problem);
  }

  @ParameterizedTest
  @CsvSource({
    "unitsize=1, unitsize=0, line 4: '0' is no size",
        "unitsize=1, unitsize=513, more than 4096 channels",
    "probe6, probe9, line 10: that probe lies outside", "1 MHz, 0 Hz, --sample-rate"
  })
  void malformedMetadataGetsItsLineNumber(String right, String wrong, String problem)
      throws IOException {
    assertThatThrownBy(midRun(folder, session(METADATA.replace(right, wrong), HI))::open)
        .isInstanceOf(FileException.class)
        .hasMessageContaining(problem);
  }

  @Test
  void anotherKindOfArchiveIsNamedAsSuch() throws IOException {
    String other =
        new String(session(METADATA, HI), StandardCharsets.ISO_8859_1)
            .replace("metadata", "meta.jsn");
    assertThatThrownBy(midRun(folder, other.getBytes(StandardCharsets.ISO_8859_1))::open)
        .hasMessageContaining("no sigrok session");
  }
}
