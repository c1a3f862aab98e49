package dev.lcdkit.text;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.unicode.Bundled;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Named glyphs and sprites from a dot-art file. Use it to keep pictures out of the code.
 *
 * <pre>
 * // Five dots across and eight down for each cell. A blank line starts the next frame.
 * [heart]
 * fallback: *
 * .....
 * .#.#.
 * #####
 * #####
 * .###.
 * ..#..
 * .....
 * .....
 * </pre>
 *
 * <p>Rows may also be numbers, as {@link Glyph#of} reads them. A pasted array is named by its
 * variable, unless a name in brackets stands just above it.
 *
 * <p>Whatever reads a sheet throws {@link FileException}, naming the line at fault.
 */
public final class GlyphSheet {
  private final Map<String, Sprite> sprites;

  private GlyphSheet(TextFile file, String name) {
    this.sprites = SheetFile.parse(file);
    if (sprites.isEmpty()) {
      throw new FileException(
          Quoted.of(name) + " holds no glyphs. Start each with its name in brackets: [heart].");
    }
  }

  /** Reads a file. */
  public static GlyphSheet load(Path file) {
    return new GlyphSheet(TextFile.read(requireNonNull(file, "file")), file.toString());
  }

  /** Reads a resource beside a class. In a named module, that class's package must be open. */
  public static GlyphSheet load(Class<?> neighbour, String resource) {
    requireNonNull(neighbour, "neighbour");
    requireNonNull(resource, "resource");
    return new GlyphSheet(Bundled.read(neighbour, resource), resource);
  }

  /** Reads a sheet that is written in the program, as a text block. */
  public static GlyphSheet parse(String sheet) {
    String name = "glyph sheet";
    return new GlyphSheet(TextFile.of(name, requireNonNull(sheet, "sheet")), name);
  }

  /** Returns the names, in lower case, in the order of the file. */
  public List<String> names() {
    return List.copyOf(sprites.keySet());
  }

  /** Returns a picture of one cell and one frame. The name's letter case does not matter. */
  public Glyph glyph(String name) {
    requireNonNull(name, "name");
    Sprite sprite = sprite(name);
    if (sprite.frameCount() * sprite.columns() * sprite.rows() != 1) {
      throw new UsageException(
          Quoted.of(name) + " has several cells or frames. Ask for it with sprite().");
    }
    return sprite.frame(0).get(0).cell(0) instanceof Glyph glyph
        ? glyph
        : Glyph.ofRows(new int[8]).withFallback(' ');
  }

  /** Returns a picture of any size. Its empty cells are spaces, which need no CGRAM slot. */
  public Sprite sprite(String name) {
    requireNonNull(name, "name");
    Sprite sprite = sprites.get(name.toLowerCase(Locale.ROOT));
    if (sprite == null) {
      throw new UsageException(
          "The sheet has no " + Quoted.of(name) + ". " + Spelling.advice(name, sprites.keySet()));
    }
    return sprite;
  }
}
