package dev.lcdkit.internal.text.unicode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

/** Text files that ship inside a jar. */
public final class Bundled {
  private Bundled() {}

  /**
   * Returns the words of each line of one of this library's tables, but for blank lines and {@code
   * //} comments. They are clean UTF-8, so this skips the slower decoding that users' files get.
   */
  public static List<List<String>> rows(Class<?> neighbour, String name) {
    List<List<String>> rows = new ArrayList<>();
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(open(neighbour, name), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.isBlank() && !line.startsWith("//")) {
          rows.add(List.copyOf(Words.of(line)));
        }
      }
    } catch (IOException e) {
      throw unreadable(neighbour, name, e);
    }
    return rows;
  }

  /** Reads a resource that lies beside a class. */
  public static TextFile read(Class<?> neighbour, String name) {
    try (InputStream in = open(neighbour, name)) {
      return TextFile.read(name, in);
    } catch (IOException e) {
      throw unreadable(neighbour, name, e);
    }
  }

  /** Opens a resource beside a class. */
  public static InputStream open(Class<?> neighbour, String name) throws IOException {
    InputStream in = neighbour.getResourceAsStream(name);
    if (in == null) {
      throw new IOException("it is not in the jar, or its package is not open");
    }
    return in;
  }

  /** Puts a failure to read a resource into words. */
  public static FileException unreadable(Class<?> neighbour, String name, IOException cause) {
    return new FileException(
        "Cannot read the resource "
            + Quoted.of(name)
            + " beside "
            + neighbour.getName()
            + ": "
            + cause.getMessage()
            + ".",
        cause);
  }
}
