package dev.lcdkit.internal.text.font;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HexFormat;

/** The lines of a font that is text, one at a time: such files are too large for a TextFile. */
final class FontLines {
  private final String name;
  private final BufferedReader reader;
  private String line = "";
  private int number;

  FontLines(String name, BufferedReader reader) {
    this.name = name;
    this.reader = reader;
  }

  /** Moves to the next line that is neither blank nor a comment. Returns false at the end. */
  boolean next() throws IOException {
    for (String read = reader.readLine(); read != null; read = reader.readLine()) {
      number++;
      line = TextFile.trim(read);
      if (!line.isEmpty() && line.charAt(0) != '#' && !line.startsWith("COMMENT")) {
        return true;
      }
    }
    return false;
  }

  String line() {
    return line;
  }

  String name() {
    return name;
  }

  /** Appends the bytes that this line spells in hex from a place on. */
  void appendHex(int from, int bytes, BitmapFace.Builder face) {
    for (int at = from; at < from + 2 * bytes; at += 2) {
      face.append(digit(at) << 4 | digit(at + 1));
    }
  }

  int digit(int at) {
    char digit = line.charAt(at);
    if (!HexFormat.isHexDigit(digit)) {
      throw error(Quoted.of(digit) + " in " + Quoted.of(line) + " is not a hex digit.");
    }
    return HexFormat.fromHexDigit(digit);
  }

  FileException error(String problem) {
    return new FileException(Quoted.of(name) + " line " + Math.max(1, number) + ": " + problem);
  }
}
