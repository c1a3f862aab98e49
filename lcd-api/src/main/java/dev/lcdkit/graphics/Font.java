package dev.lcdkit.graphics;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.text.font.Typeface;
import dev.lcdkit.internal.text.font.Typesetter;
import dev.lcdkit.internal.text.unicode.Bundled;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The letters that a {@link Canvas} draws text with. Fonts are immutable and safe for several
 * threads; load one once and keep it.
 *
 * <pre>{@code
 * Font large = Font.builtIn().scaled(3);
 * Font unifont = Font.load(Path.of("/usr/share/unifont/unifont.hex"));
 * display.draw(canvas -> {
 *   canvas.text(0, 0, "21.5℃", large, Ink.LIT);
 *   canvas.textBox(0, 32, 128, 32, "液晶顯示器", unifont, Align.CENTER, Ink.LIT);
 * });
 * }</pre>
 */
public final class Font {
  private static final Font BUILT_IN = new Font(Typeface.BUILT_IN);

  final Typeface typeface;

  Font(Typeface typeface) {
    this.typeface = typeface;
  }

  /** Returns the 5x8 font, which gives each character six dots by eight. */
  public static Font builtIn() {
    return BUILT_IN;
  }

  /**
   * Reads a BDF, PCF or Unifont {@code .hex} file, gzipped or not, of at most 32 MiB unpacked.
   *
   * @throws FileException with the line or offset, if it is malformed
   */
  public static Font load(Path file) {
    return new Font(Typeface.load(requireNonNull(file, "file")));
  }

  /** Reads a resource beside a class. In a named module, that class's package must be open. */
  public static Font load(Class<?> neighbour, String resource) {
    requireNonNull(neighbour, "neighbour");
    try (InputStream in = Bundled.open(neighbour, requireNonNull(resource, "resource"))) {
      return new Font(Typeface.read(resource, in));
    } catch (IOException e) {
      throw Bundled.unreadable(neighbour, resource, e);
    }
  }

  /**
   * Reads a TrueType or OpenType file, to draw without anti-aliasing. Needs {@code java.desktop}.
   *
   * @param size the dots to the em, 1 to 256
   */
  public static Font trueType(Path file, int size) {
    return new Font(Typeface.trueType(requireNonNull(file, "file"), size));
  }

  /**
   * As {@link #trueType}, for a font of this machine, such as {@code DejaVu Sans Bold}.
   *
   * @throws UsageException if there is none of that name
   */
  public static Font installed(String name, int size) {
    return new Font(Typeface.installed(requireNonNull(name, "name"), size));
  }

  /** Returns this font with each dot a square of {@code factor} dots, 1 to 512. */
  public Font scaled(int factor) {
    return new Font(typeface.scaled(factor));
  }

  /** Returns a font that takes from another what this lacks. Its lines have room for both. */
  public Font withFallback(Font fallback) {
    return new Font(typeface.withFallback(requireNonNull(fallback, "fallback").typeface));
  }

  /** Tells whether the text can be drawn with no stand-in and no {@code ?}. */
  public boolean has(CharSequence text) {
    return Typesetter.lines(typeface, requireNonNull(text, "text")).stream()
        .flatMap(line -> line.stamps().stream())
        .allMatch(stamp -> stamp.degradation() == null);
  }

  /** Returns the dots from one line to the next. */
  public int lineHeight() {
    return typeface.height();
  }

  /** Returns the dots that the text's widest line takes, with the gap after its last letter. */
  public int width(CharSequence text) {
    return saturated(
        Typesetter.lines(typeface, requireNonNull(text, "text")).stream()
            .mapToLong(Typesetter.Line::width)
            .max()
            .orElse(0));
  }

  /** Returns the dots down that {@link Canvas#textBox} needs for all the text, at this width. */
  public int height(CharSequence text, int width) {
    long lines = Typesetter.lines(typeface, requireNonNull(text, "text"), width).size();
    return saturated(lines * lineHeight());
  }

  private static int saturated(long dots) {
    return (int) Math.min(dots, Integer.MAX_VALUE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Font font && typeface.equals(font.typeface);
  }

  @Override
  public int hashCode() {
    return typeface.hashCode();
  }

  @Override
  public String toString() {
    return "font with lines of " + lineHeight() + " dots";
  }
}
