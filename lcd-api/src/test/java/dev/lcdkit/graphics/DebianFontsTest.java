package dev.lcdkit.graphics;

import static dev.lcdkit.graphics.TestFonts.drawn;
import static dev.lcdkit.graphics.TestFonts.installed;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Align;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the readers to real fonts, and to X11's own converters. */
class DebianFontsTest {
  private static final String UNIFONT = "/usr/share/unifont/unifont.hex";
  private static final String X11 = "/usr/share/fonts/X11/misc/";
  private static final String DEJAVU = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";

  /** Every glyph with {@code -Dfonts.step=1}. */
  private static final int STEP = Integer.getInteger("fonts.step", 29);

  @TempDir Path folder;

  /** Tells whether a character reaches the font as it is, when it is alone. */
  private static boolean standsAlone(int codePoint) {
    String character = Character.toString(codePoint);
    return character.matches("[\\p{L}\\p{N}\\p{P}\\p{S}]")
        && Normalizer.isNormalized(character, Normalizer.Form.NFC)
        && !Character.isMirrored(codePoint);
  }

  private static String dotArt(List<String> hexRows, int width) {
    StringBuilder art = new StringBuilder();
    for (String row : hexRows) {
      String bits = new BigInteger("1" + row, 16).toString(2);
      art.append(bits.substring(1, 1 + width).replace('0', '.').replace('1', '#')).append('\n');
    }
    return art.toString();
  }

  @Test
  void unifontGivesTheDotsOfItsLinesAndSoDoesItsPcf() throws IOException {
    List<String> lines = Files.readAllLines(installed(UNIFONT));
    Font hex = Font.load(installed(UNIFONT));
    Font pcf = Font.load(installed(X11 + "unifont.pcf.gz"));
    int compared = 0;
    for (int at = 0; at < lines.size(); at += STEP) {
      String[] line = lines.get(at).split(":", -1);
      int codePoint = Integer.parseInt(line[0], 16);
      if (standsAlone(codePoint)) {
        int digits = line[1].length() / 16;
        String dots = dotArt(List.of(line[1].split("(?<=\\G.{" + digits + "})", 16)), 4 * digits);
        assertThat(drawn(Character.toString(codePoint), hex)).as(line[0]).hasToString(dots);
        assertThat(drawn(Character.toString(codePoint), pcf)).as(line[0]).hasToString(dots);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(50_000 / STEP);
  }

  @Test
  void decomposedTextLooksAsComposedTextDoes() {
    Font unifont = Font.load(installed(UNIFONT));
    String text = "Tiếng Việt 한국어 がぎ";
    assertThat(unifont.width(text)).isEqualTo(12 * 8 + 5 * 16);
    assertThat(drawn(Normalizer.normalize(text, Normalizer.Form.NFD), unifont))
        .isEqualTo(drawn(text, unifont));
    // Thai has no composed forms: a vowel and a tone mark stand over one consonant.
    assertThat(unifont.width("น้ำนี้")).isEqualTo(3 * 8);
    assertThat(unifont.has("น้ำนี้")).isTrue();

    Canvas box = new Canvas(128, 32);
    box.textBox(0, 0, 128, 32, "液晶顯示器很好用。是", unifont, Align.LEFT, Ink.LIT);
    Canvas rows = new Canvas(128, 32);
    rows.text(0, 0, "液晶顯示器很好\n用。是", unifont, Ink.LIT);
    assertThat(box).isEqualTo(rows);
  }

  @Test
  void terminusGivesTheDotsThatPcf2bdfFindsInIt() throws Exception {
    Path packed = installed(X11 + "ter-u24b_unicode.pcf.gz");
    Path bdf = bdfOf(packed);
    Font fromPcf = Font.load(packed);
    Font fromBdf = Font.load(bdf);
    Matcher character =
        Pattern.compile("(?s)\nENCODING (\\d+).*?BITMAP\n(.*?)ENDCHAR")
            .matcher(Files.readString(bdf));
    int compared = 0;
    while (character.find()) {
      int codePoint = Integer.parseInt(character.group(1));
      if (standsAlone(codePoint)) {
        String dots = dotArt(character.group(2).lines().toList(), 12);
        assertThat(drawn(Character.toString(codePoint), fromPcf)).hasToString(dots);
        assertThat(drawn(Character.toString(codePoint), fromBdf)).hasToString(dots);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(1000);
    assertThat(drawn("Привет", Font.load(installed(X11 + "ter-u24b_koi8-r.pcf.gz"))))
        .isEqualTo(drawn("Привет", fromPcf));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-p4 -u1 -m -M",
        "-p1 -u1 -l -L",
        "-p2 -u2 -m -L",
        "-p4 -u4 -l -M",
        "-p4 -u2 -m -L"
      })
  void aPcfEqualsItsBdfInAnyLayout(String options) throws Exception {
    String wide =
        TestFonts.BDF
            .replace("BBX 3 3", "BBX 20 3")
            .replace("40\nE0\nA0", "4123F0\nE45670\nA89AB0");
    Path bdf = Files.writeString(folder.resolve("tiny.bdf"), wide);
    Path pcf = folder.resolve("tiny.pcf");
    run("/usr/bin/bdftopcf", options, pcf, bdf);
    String text = "jA\u0301 j        ";
    assertThat(drawn(text, Font.load(pcf))).isEqualTo(drawn(text, Font.load(bdf)));
  }

  private Path bdfOf(Path packed) throws Exception {
    Path pcf = folder.resolve("font.pcf");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      Files.copy(in, pcf);
    }
    Path bdf = folder.resolve("font.bdf");
    run("/usr/bin/pcf2bdf", "", bdf, pcf);
    return bdf;
  }

  private static void run(String tool, String options, Path to, Path from) throws Exception {
    List<String> command = new ArrayList<>(List.of(installed(tool).toString()));
    command.addAll(List.of((options + " -o").strip().split(" ", -1)));
    command.addAll(List.of(to.toString(), from.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
  }

  @Test
  void unifontsOutlinesAtSixteenDotsAreItsBitmaps() {
    Font outlines = Font.trueType(installed("/usr/share/fonts/opentype/unifont/unifont.otf"), 16);
    assertThat(drawn("Ag液한", outlines)).isEqualTo(drawn("Ag液한", Font.load(installed(UNIFONT))));
  }

  @Test
  void aTrueTypeFileThatOnlyFreeTypeRefusesIsNotABlankFont() throws IOException {
    ByteBuffer font = ByteBuffer.wrap(Files.readAllBytes(installed(DEJAVU)));
    int entry = new String(font.array(), ISO_8859_1).indexOf("head");
    int unitsPerEm = font.getInt(entry + 8) + 18;
    Path file = Files.write(folder.resolve("a.ttf"), font.putShort(unitsPerEm, (short) 0).array());
    assertThatThrownBy(() -> Font.trueType(file, 20))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("its tables are damaged");
  }

  @Test
  void aDamagedOutlineIsMissingAndNotBlank() throws IOException {
    byte[] bytes = Files.readAllBytes(installed(DEJAVU));
    int entry = new String(bytes, ISO_8859_1).indexOf("glyf");
    int start = ByteBuffer.wrap(bytes).getInt(entry + 8);
    Arrays.fill(bytes, start, start + ByteBuffer.wrap(bytes).getInt(entry + 12), (byte) 0x7F);
    Font font = Font.trueType(Files.write(folder.resolve("a.ttf"), bytes), 20);
    assertThat(font.has("A")).isFalse();
  }

  @Test
  void anInstalledFontIsItsFileAndAnUnknownOneIsRefused() throws IOException {
    Font file = Font.trueType(installed(DEJAVU), 20);
    assertThat(drawn("Wiegé", Font.installed("dejavu sans", 20))).isEqualTo(drawn("Wiegé", file));
    assertThat(Font.installed("DejaVu Sans Bold", 20).width("Wie"))
        .isGreaterThan(file.width("Wie"));
    assertThat(file.width("i")).isLessThan(file.width("W"));
    assertThat(file.has("漢")).isFalse();
    assertThatThrownBy(() -> Font.installed("Dejavoo", 20))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith("No font called 'Dejavoo' is installed.");
    Path notAFont = Files.writeString(folder.resolve("tiny.ttf"), TestFonts.BDF);
    assertThatThrownBy(() -> Font.trueType(notAFont, 20))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("not a whole TrueType");
  }
}
