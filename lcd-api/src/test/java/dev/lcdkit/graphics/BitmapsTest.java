package dev.lcdkit.graphics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.FileException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitmapsTest {
  private static final String DOTS = "##.......#\n..#.....#.\n";
  private static final String HEAD = "#define a_width 10\n#define a_height 2\n";
  private static final String XBM = HEAD + "static char a_bits[] = {\n0x03, 0x02,\n0x04, 0x01 };";

  @TempDir Path folder;

  private Canvas load(String content, Charset charset) throws IOException {
    return Bitmaps.load(Files.writeString(folder.resolve("picture"), content, charset));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        XBM,
        "/* { */\n" + HEAD + "#define a_x_hot 1\nshort a[] = { 0X0203, // top\n 260, };",
        "P1\n# note\n10 2\n1 1 0 0 0 0 0 0 0 1\n0010000010",
        "P4 10 2\n\u00C0@ \u0080",
        "P4\r\n# note\r\n10 2\r\n\u00C0@ \u0080"
      })
  void eachFormatHasItsOwnOrderOfBits(String content) throws IOException {
    assertThat(load(content, ISO_8859_1).toDotArt()).isEqualTo(DOTS);
  }

  @Test
  void aFileFromNotepadAndAResourceAreRead() throws IOException {
    assertThat(load(XBM.replace("\n", "\r\n"), UTF_16).toDotArt()).isEqualTo(DOTS);
    assertThat(Bitmaps.load(BitmapsTest.class, "corner.pbm").toDotArt()).isEqualTo("##\n#.\n");
    assertThatThrownBy(() -> Bitmaps.load(BitmapsTest.class, "absent.xbm"))
        .hasMessageContaining("'absent.xbm' beside");
  }

  @Test
  void aMalformedFileGetsItsLineOrByte() {
    assertRefused(XBM.replace("0x04", "0x104"), "line 5: expected a number of 8 bits");
    assertRefused(XBM.replace("0x01", "1, 2"), "line 5: expected '}'");
    assertRefused(XBM.replace(" 2\n", " 4097\n"), "line 2: expected a height from 1 to 4096");
    assertRefused(
        "P1\n2 2\n1 0\n1", "line 4: expected 0 or 1 for dot 1 of row 1, but the file ends");
    assertRefused("P1 1 1\n1 0", "line 2: expected no more dots");
    assertRefused("P4 10 2\nabc", "ends at byte 11, but its size needs 12");
    assertRefused("P2 1 1 255 0", "starts with P1 or P4");
    assertRefused(" ".repeat((4 << 20) + 1), "larger than 4 MiB");
  }

  private void assertRefused(String content, String message) {
    assertThatThrownBy(() -> load(content, ISO_8859_1))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }
}
