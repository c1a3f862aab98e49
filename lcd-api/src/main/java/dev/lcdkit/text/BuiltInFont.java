package dev.lcdkit.text;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.internal.text.unicode.LookAlikes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The 5x8 letters that a display loads into CGRAM when its ROM lacks them, and that a graphic
 * display draws all text with. Printing uses it unasked; name it to list or borrow its glyphs.
 */
public final class BuiltInFont {
  private static final Map<String, Letter> LETTERS = FontFiles.letters();
  private static final Map<Glyph, String> ON_HIGH = byDots(Baseline.HIGH);
  private static final Map<Glyph, String> ON_LOW = byDots(Baseline.LOW);

  private BuiltInFont() {}

  /** Returns the glyph for a grapheme, composed or not, standing on the given baseline. */
  public static Optional<Glyph> glyphOf(String grapheme, Baseline baseline) {
    requireNonNull(grapheme, "grapheme");
    requireNonNull(baseline, "baseline");
    String composed = Text.of(grapheme).toString();
    return Optional.ofNullable(LETTERS.get(LookAlikes.of(composed).get(0)))
        .map(letter -> letter.on(baseline));
  }

  /** Returns the character with exactly these dots; of several that look alike, the commonest. */
  public static Optional<String> characterOf(Glyph glyph, Baseline baseline) {
    requireNonNull(glyph, "glyph");
    requireNonNull(baseline, "baseline");
    return Optional.ofNullable((baseline == Baseline.HIGH ? ON_HIGH : ON_LOW).get(glyph));
  }

  /** Returns the characters that have a glyph, look-alikes included, in Unicode order. */
  public static List<String> characters() {
    return LETTERS.keySet().stream()
        .flatMap(drawn -> LookAlikes.of(drawn).stream())
        .sorted()
        .toList();
  }

  private static Map<Glyph, String> byDots(Baseline baseline) {
    Map<Glyph, String> characters = new HashMap<>();
    LETTERS.forEach((character, letter) -> characters.putIfAbsent(letter.on(baseline), character));
    return characters;
  }
}
