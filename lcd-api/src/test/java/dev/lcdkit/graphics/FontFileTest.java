package dev.lcdkit.graphics;

import static dev.lcdkit.graphics.TestFonts.BDF;
import static dev.lcdkit.graphics.TestFonts.HEX;
import static dev.lcdkit.graphics.TestFonts.drawn;
import static dev.lcdkit.graphics.TestFonts.gzipped;
import static dev.lcdkit.graphics.TestFonts.pcf;
import static dev.lcdkit.graphics.TestFonts.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.Logged;
import dev.lcdkit.error.FileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontFileTest {
  @Test
  void aBdfCharacterLiesWhereItsBoxSays() {
    assertThat(drawn("A jA", read(BDF)))
        .hasToString(
            """
            ............
            ............
            .#....#..#..
            ###.....###.
            #.#...#.#.#.
            .....##.....
            """);
  }

  @Test
  void aPcfWithItsLowBitsFirstHasTheSameDots() {
    assertThat(drawn("AA", read(pcf()))).isEqualTo(drawn("AA", read(BDF)));
  }

  @Test
  void aHexCharacterIsNarrowOrWide() {
    assertThat(drawn("A一", read(HEX)))
        .hasToString(
            "#########..............#\n"
                + "#......##..............#\n".repeat(14)
                + "####....###############.\n");
  }

  @Test
  void aResourceIsReadBesideItsClass() {
    assertThat(drawn("A", Font.load(FontFileTest.class, "bar.hex")))
        .hasToString("#.......\n".repeat(16));
    assertThatThrownBy(() -> Font.load(FontFileTest.class, "absent.bdf"))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("'absent.bdf' beside");
  }

  @Test
  void textFontsAreReadHoweverTheyWereSaved() throws IOException {
    for (String font : List.of(BDF, HEX)) {
      for (byte[] saved :
          List.of(
              ("\uFEFF" + font.replace("\n", "\r\n")).getBytes(UTF_8),
              font.replace("\n", "\r").strip().getBytes(UTF_8),
              font.replace(" ", "\t").replace("\n", " \n\n  ").getBytes(UTF_8),
              ("# © me\n" + font + "\032").getBytes(ISO_8859_1),
              font.toLowerCase(Locale.ROOT).getBytes(UTF_8),
              font.getBytes(UTF_16),
              font.getBytes(UTF_16LE),
              gzipped(font.getBytes(UTF_8)))) {
        assertThat(drawn("Aj一", read(saved))).isEqualTo(drawn("Aj一", read(font)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "KOI8-R, 225, А",
    "microsoft-cp1251, 223, Я",
    "ISO8859-2, 163, Ł",
    "GB2312.1980-0, 12321, 啊",
    "KSC5601.1987-0, 12321, 가",
    "JISX0208.1983-0, 12321, 亜",
    "Big5-0, 42048, 一"
  })
  void aLegacyCharacterSetBecomesUnicode(String charset, int code, String character) {
    Font font = read(BDF.replace("ISO10646-1", charset).replace("ING 65", "ING " + code));
    assertThat(drawn(character, font)).isEqualTo(drawn("A", read(BDF)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "E0|G0|line 17: 'G' in 'G0' is not a hex digit",
        "E0|E|line 17: 'E' is too short",
        "BBX 3 3|BBX 3 4|line 19: the character has 3 rows, but BBX gives 4",
        "BBX 3 3|BBX 3 2|line 18: expected ENDCHAR",
        "BBX 3 3|BBX 513 3|line 14: 'BBX 513 3 0 0' is past the limit of 512",
        "BBX 3 3|BBX -3 3|line 14: 'BBX -3 3 0 0' has a negative size",
        "DWIDTH 4|DWIDTH four|line 13: 'DWIDTH four 0' needs a whole number",
        "ENCODING 65|COMMENT|line 15: this character has no ENCODING",
        "SIZE 6 75 75|SIZE 6 75 75 4|line 3: the font has 4 bits a dot",
        "FONTBOUNDINGBOX|COMMENT|line 10: FONTBOUNDINGBOX is missing",
        "ENDFONT|COMMENT|line 46: the file ends before ENDFONT",
        "STARTFONT|<html>|line 1: this is not the start of a BDF, PCF or Unifont .hex font"
      })
  void aMalformedBdfGetsItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(BDF.replace(right, wrong)))
        .isInstanceOf(FileException.class)
        .hasMessageStartingWith("'test' " + message);
  }

  @Test
  void otherMalformedFontsGetTheirLineOrOffset() throws IOException {
    assertThatThrownBy(() -> read(HEX + "0042:FF")).hasMessageContaining("line 3: the dots take 2");
    assertThatThrownBy(() -> read(HEX.replace("4E00", "110000")))
        .hasMessageContaining("line 2: 110000 is past");
    assertThatThrownBy(() -> read("")).hasMessageContaining("line 1: there is no font");
    assertThatThrownBy(() -> read("OTTO....")).hasMessageContaining("Font.trueType");
    assertThatThrownBy(() -> read(Arrays.copyOf(pcf(), 230)))
        .hasMessageContaining("offset 230: a table ends");
    byte[] packed = gzipped(pcf());
    packed[packed.length - 6] ^= 1;
    assertThatThrownBy(() -> read(packed)).hasMessageContaining("gzip data up to here is damaged");
    assertThatThrownBy(() -> Font.load(Path.of("absent.bdf")))
        .hasMessage("There is no file 'absent.bdf'. Check the path.");
  }

  @Test
  void aSmallFileThatUnpacksPastTheLimitIsRefused() throws IOException {
    byte[] bomb = gzipped(Arrays.copyOf(pcf(), (32 << 20) + 1));
    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("may hold 32 MiB");
  }

  /** Longer with {@code -Dfuzz.fonts=1000000}. */
  @Test
  void aDamagedFontIsDrawnOrRefusedWithItsPlace() throws IOException {
    List<byte[]> fonts =
        List.of(BDF.getBytes(UTF_8), HEX.getBytes(UTF_8), pcf(), gzipped(BDF.getBytes(UTF_8)));
    Random random = new Random(17);
    int tries = Integer.getInteger("fuzz.fonts", 3000);
    int[] refused = {0};
    Logged.by(
        () -> {
          for (int i = 0; i < tries; i++) {
            try {
              Font font = read(damaged(fonts.get(i % fonts.size()), random));
              new Canvas(40, 20).text(1, 1, "Aj\u0301 一?", font, Ink.INVERT);
            } catch (FileException e) {
              assertThat(e.getMessage()).matches("'test' (line|offset) \\d+: \\P{Cc}+");
              refused[0]++;
            }
          }
        });
    assertThat(refused[0]).isBetween(tries / 2, tries * 19 / 20);
  }

  private static byte[] damaged(byte[] font, Random random) {
    byte[] bytes = font.clone();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(bytes.length);
      int other = random.nextInt(bytes.length);
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at + 1);
        case 1 -> System.arraycopy(bytes, at, bytes, other, bytes.length - Math.max(at, other));
        case 2, 3 -> bytes[at] = (byte) "0189-F \n\0\177\200\377".charAt(random.nextInt(12));
        case 4, 5 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        default -> bytes[at] = (byte) random.nextInt();
      }
    }
    return bytes;
  }
}
