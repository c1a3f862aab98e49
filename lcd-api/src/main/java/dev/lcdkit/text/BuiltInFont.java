package dev.lcdkit.text;

import dev.lcdkit.internal.dots.DotArt;
import dev.lcdkit.internal.input.TextFile;
import dev.lcdkit.internal.unicode.Bundled;
import dev.lcdkit.internal.unicode.LookAlikes;
import dev.lcdkit.internal.unicode.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The 5x8 letters that a display loads into CGRAM when its ROM lacks them, and that a graphic
 * display draws all text with. Printing uses it unasked; name it to list or borrow its glyphs.
 */
public final class BuiltInFont {
  private static final Map<String, Glyph> GLYPHS = new LinkedHashMap<>();

  static {
    TextFile file = Bundled.read(BuiltInFont.class, "font/ascii.txt");
    GLYPHS.put(" ", Glyph.ofRows(new int[8]));
    for (int line = 1; line <= file.lineCount(); line++) {
      if (file.line(line).startsWith("= ")) {
        List<String> names = Words.of(file.line(line).substring(2));
        for (int i = 0; i < names.size(); i++) {
          int[] rows = new int[7];
          for (int y = 0; y < rows.length; y++) {
            rows[y] = DotArt.bits(Words.of(file.line(line + 1 + y)).get(i));
          }
          GLYPHS.put(names.get(i), Glyph.ofRows(rows));
        }
      }
    }
  }

  private BuiltInFont() {}

  /** Returns the glyph for a grapheme, standing on the given baseline. */
  public static Optional<Glyph> glyphOf(String grapheme, Baseline baseline) {
    return Optional.ofNullable(GLYPHS.get(LookAlikes.of(grapheme).get(0)))
        .map(g -> baseline == Baseline.HIGH ? g : lowered(g));
  }

  private static Glyph lowered(Glyph glyph) {
    return Glyph.ofRows(IntStream.range(-1, 7).map(glyph::row).toArray());
  }

  /** Returns the character with exactly these dots; of several that look alike, the commonest. */
  public static Optional<String> characterOf(Glyph glyph, Baseline baseline) {
    return GLYPHS.keySet().stream()
        .filter(c -> glyphOf(c, baseline).equals(Optional.of(glyph)))
        .findFirst();
  }

  /** Returns every character that has a glyph. */
  public static List<String> characters() {
    return List.copyOf(GLYPHS.keySet());
  }
}
