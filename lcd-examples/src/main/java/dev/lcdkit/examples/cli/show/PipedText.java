package dev.lcdkit.examples.cli.show;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.internal.files.TextFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/** Standard input as text, however Windows or Unix tools encoded it. */
final class PipedText {
  private PipedText() {}

  /** Picks UTF-8 or UTF-16 by the first two bytes, never by the locale. */
  static Reader open(InputStream input) throws IOException {
    BufferedInputStream in = new BufferedInputStream(input);
    in.mark(2);
    int first = in.read();
    // A lone typed character must not wait for a second one.
    int second = first >= 0xFE || first == 0 || in.available() > 0 ? in.read() : -1;
    in.reset();
    // A lone byte, or two zeros, say nothing of the encoding.
    boolean telling = second >= 0 && (first | second) != 0;
    return new InputStreamReader(
        in, telling ? TextFile.encodingOf(new byte[] {(byte) first, (byte) second}) : UTF_8);
  }
}
