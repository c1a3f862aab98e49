package dev.lcdkit.graphics;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.unicode.Bundled;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads XBM and PBM pictures dot for dot, without {@code java.desktop}. A set bit is a lit dot.
 *
 * <pre>{@code
 * Canvas logo = Bitmaps.load(Path.of("logo.xbm"));
 * display.draw(canvas -> canvas.bitmap(0, 0, logo, Ink.LIT));
 * }</pre>
 *
 * <p>A file may be up to 4 MiB and 4096 dots a side. A malformed one gets a {@link FileException}
 * that names its line or byte.
 */
public final class Bitmaps {
  private Bitmaps() {}

  /** Reads a file, whose content tells its format. */
  public static Canvas load(Path file) {
    try (InputStream in = Files.newInputStream(requireNonNull(file, "file"))) {
      return BitmapFile.read(file.toString(), in);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Reads a resource beside a class. In a named module, that class's package must be open. */
  public static Canvas load(Class<?> neighbour, String resource) {
    requireNonNull(neighbour, "neighbour");
    try (InputStream in = Bundled.open(neighbour, requireNonNull(resource, "resource"))) {
      return BitmapFile.read(resource, in);
    } catch (IOException e) {
      throw Bundled.unreadable(neighbour, resource, e);
    }
  }
}
