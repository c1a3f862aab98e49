package dev.lcdkit.internal.text.font;

import dev.lcdkit.internal.files.Quoted;
import java.io.IOException;

/** Reads Unifont's format: on each line a code point, a colon and sixteen rows of dots. */
final class HexReader {
  private static final int ASCENT = 14;
  private static final int ROWS = 16;
  private static final int MOST_ROW_BYTES = 4;
  private static final int LONGEST_CODE = 6;

  private HexReader() {}

  /** Tells whether a line starts as one of this format does. */
  static boolean recognises(String line) {
    return line.matches("(?s)\\p{XDigit}{1,6}:.*");
  }

  /** Reads from the current line on. */
  static Face read(FontLines lines) throws IOException {
    BitmapFace.Builder face = new BitmapFace.Builder();
    do {
      readCharacter(lines, face);
    } while (lines.next());
    return face.build(ASCENT, ROWS - ASCENT);
  }

  private static void readCharacter(FontLines lines, BitmapFace.Builder face) {
    String line = lines.line();
    int colon = line.indexOf(':');
    if (colon < 1 || colon > LONGEST_CODE) {
      throw lines.error(
          Quoted.of(line) + " is not a character. Write a code point in hex, a colon, then dots.");
    }
    int codePoint = 0;
    for (int at = 0; at < colon; at++) {
      codePoint = codePoint << 4 | lines.digit(at);
    }
    if (codePoint > Character.MAX_CODE_POINT) {
      throw lines.error(line.substring(0, colon) + " is past the last code point, 10FFFF.");
    }
    int digits = line.length() - colon - 1;
    int rowBytes = digits / (2 * ROWS);
    if (digits % (2 * ROWS) != 0 || rowBytes < 1 || rowBytes > MOST_ROW_BYTES) {
      throw lines.error(
          "the dots take " + digits + " hex digits. Sixteen rows take 32, 64, 96 or 128.");
    }
    face.add(codePoint, new Metrics(8 * rowBytes, 0, -ASCENT, 8 * rowBytes, ROWS), face.size());
    lines.appendHex(colon + 1, rowBytes * ROWS, face);
  }
}
