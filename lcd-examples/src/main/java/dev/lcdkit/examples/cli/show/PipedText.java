package dev.lcdkit.examples.cli.show;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.internal.files.TextFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Standard input as text, however Windows or Unix tools encoded it. */
final class PipedText {
  private static final int HEAD = 64;

  /** In UTF-16, the alphabets from Latin to Arabic have a high byte up to this. */
  private static final int LAST_ALPHABET = 6;

  private PipedText() {}

  /** Picks UTF-8 or UTF-16 by the first bytes, never by the locale. */
  static Reader open(InputStream input) throws IOException {
    BufferedInputStream in = new BufferedInputStream(input);
    in.mark(HEAD);
    int first = in.read();
    // A lone typed character must not wait for a second one.
    int more = Math.max(first >= 0xFE || isHighByte(first) ? 1 : 0, in.available());
    in.reset();
    byte[] head = first < 0 ? new byte[0] : in.readNBytes(1 + Math.min(more, HEAD - 1));
    in.reset();
    return new InputStreamReader(in, encodingOf(head));
  }

  /** Tells whether a character shows that the encoding was mistaken. */
  static boolean isMisread(char character) {
    return character == '\uFFFD' || isHighByte(character);
  }

  private static Charset encodingOf(byte[] head) {
    int units = head.length / 2;
    int[] highBytes = new int[2];
    for (int at = 0; at < 2 * units; at++) {
      highBytes[at % 2] += isHighByte(head[at]) ? 1 : 0;
    }
    // Other text has such control bytes seldom, and never in every second place.
    if (units >= 2
        && highBytes[0] != highBytes[1]
        && 4 * Math.max(highBytes[0], highBytes[1]) >= 3 * units) {
      return highBytes[0] > highBytes[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    // A lone byte, or two zeros, say nothing of the encoding.
    return units > 0 && (head[0] | head[1]) != 0 ? TextFile.encodingOf(head) : UTF_8;
  }

  private static boolean isHighByte(int value) {
    return value >= 0 && value <= LAST_ALPHABET;
  }
}
