package dev.lcdkit.graphics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdkit.internal.text.font.Typeface;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Small fonts in each format, and the way to Debian's. */
final class TestFonts {
  /** 'A', a 'j' that hangs left and below, a space, and an acute that takes no room. */
  static final String BDF =
      """
      STARTFONT 2.1
      FONT -test-tiny-medium-r-normal--6-60-75-75-p-40-ISO10646-1
      SIZE 6 75 75
      FONTBOUNDINGBOX 4 6 0 -1
      STARTPROPERTIES 2
      FONT_ASCENT 5
      FONT_DESCENT 1
      ENDPROPERTIES
      CHARS 4
      STARTCHAR A
      ENCODING 65
      SWIDTH 640 0
      DWIDTH 4 0
      BBX 3 3 0 0
      BITMAP
      40
      E0
      A0
      ENDCHAR
      STARTCHAR j
      ENCODING 106
      SWIDTH 480 0
      DWIDTH 2 0
      BBX 2 4 -1 -1
      BITMAP
      40
      00
      40
      C0
      ENDCHAR
      STARTCHAR space
      ENCODING 32
      SWIDTH 320 0
      DWIDTH 2 0
      BBX 0 0 0 0
      BITMAP
      ENDCHAR
      STARTCHAR acutecomb
      ENCODING 769
      SWIDTH 0 0
      DWIDTH 0 0
      BBX 1 1 -3 2
      BITMAP
      80
      ENDCHAR
      ENDFONT
      """;

  static final String HEX =
      "0041:FF" + "81".repeat(14) + "F0\n" + "4E00:" + "8001".repeat(15) + "FFFE\n";

  private TestFonts() {}

  static Font read(String text) {
    return read(text.getBytes(UTF_8));
  }

  static Font read(byte[] bytes) {
    try {
      return new Font(Typeface.read("test", new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Canvas drawn(CharSequence text, Font font) {
    Canvas canvas = new Canvas(Math.max(1, font.width(text)), font.lineHeight());
    canvas.text(0, 0, text, font, Ink.LIT);
    return canvas;
  }

  static byte[] gzipped(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Returns a PCF with the 'A' of {@link #BDF} alone, in uncompressed metrics, low byte first. */
  static byte[] pcf() {
    List<byte[]> tables =
        List.of(
            table(32).putInt(0).putInt(0).array(),
            table(48).putLong(0).putInt(5).putInt(1).array(),
            shorts(table(20).putInt(1), 0, 3, 4, 3, 0, 0),
            table(32)
                .putInt(1)
                .putInt(0)
                .putInt(3)
                .putInt(6)
                .putInt(12)
                .putInt(24)
                .put(new byte[] {0b010, 0b111, 0b101})
                .array(),
            shorts(table(16), 'A', 'A', 0, 0, 0, 0));
    int[] types = {1, 2, 4, 8, 32};
    ByteBuffer file = ByteBuffer.allocate(236).order(ByteOrder.LITTLE_ENDIAN);
    file.put("\1fcp".getBytes(ISO_8859_1)).putInt(types.length);
    int offset = 8 + 16 * types.length;
    for (int i = 0; i < types.length; i++) {
      file.putInt(types[i]).putInt(0).putInt(tables.get(i).length).putInt(offset);
      offset += tables.get(i).length;
    }
    tables.forEach(file::put);
    return file.array();
  }

  private static ByteBuffer table(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).putInt(0);
  }

  @SuppressWarnings("ByteBufferBackingArray") // Each caller allocates it.
  private static byte[] shorts(ByteBuffer table, int... values) {
    for (int value : values) {
      table.putShort((short) value);
    }
    byte[] bytes = new byte[table.capacity()];
    table.get(0, bytes);
    return bytes;
  }

  /** Skips the test without the file, except in CI, which installs its package. */
  static Path installed(String path) {
    Path file = Path.of(path);
    assumeTrue(Files.exists(file) || Boolean.parseBoolean(System.getenv("CI")), path);
    assertThat(file).exists();
    return file;
  }
}
