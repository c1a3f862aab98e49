package dev.lcdkit.internal.unicode;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.input.Quoted;
import dev.lcdkit.internal.input.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Text files that ship inside a jar. */
public final class Bundled {
  private Bundled() {}

  /** Returns the words of each line of a resource, but for blank lines and {@code //} comments. */
  public static List<List<String>> rows(Class<?> neighbour, String name) {
    TextFile file = read(neighbour, name);
    List<List<String>> rows = new ArrayList<>();
    for (int line = 1; line <= file.lineCount(); line++) {
      if (!file.line(line).isEmpty() && !file.line(line).startsWith("//")) {
        rows.add(List.copyOf(Words.of(file.line(line))));
      }
    }
    return rows;
  }

  /** Reads a resource that lies beside a class. */
  public static TextFile read(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("it is not in the jar, or its package is not open");
      }
      return TextFile.read(name, in);
    } catch (IOException e) {
      throw new FileException(
          "Cannot read the resource "
              + Quoted.of(name)
              + " beside "
              + neighbour.getName()
              + ": "
              + e.getMessage()
              + ".",
          e);
    }
  }
}
