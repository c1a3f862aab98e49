package dev.lcdkit.text;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.internal.text.dots.DotArt;
import dev.lcdkit.internal.text.unicode.Bundled;
import dev.lcdkit.internal.text.unicode.LookAlikes;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the font from its resources. They hold strips: a line of characters after {@code =}, and
 * under each character its rows of dots.
 */
final class FontFiles {
  private static final List<String> DRAWN =
      List.of("ascii", "latin", "cyrillic", "greek", "symbols", "katakana", "hebrew", "signs");
  private static final String ACCENT_HOLDER = "◌";
  private static final String HORN = "\u031B";
  private static final String BELOW = "\u0323\u0326\u0327\u0328";

  private final Map<String, Letter> letters = new LinkedHashMap<>();
  private final Map<String, Letter> shortLetters = strips("short-letters");
  private final Map<String, Letter> accents = strips("accents");

  private FontFiles() {}

  /** Returns every letter, those of the commoner scripts first. */
  static Map<String, Letter> letters() {
    FontFiles font = new FontFiles();
    font.letters.put(" ", Letter.drawn(new int[8]));
    DRAWN.forEach(name -> font.letters.putAll(strips(name)));
    for (List<String> row : rows("accented")) {
      row.forEach(character -> font.letters.put(character, font.compose(character)));
    }
    return font.letters;
  }

  private Letter compose(String character) {
    String decomposed = Normalizer.normalize(character, Normalizer.Form.NFD);
    // A horn is part of the letter's body, and Unicode always orders it first.
    int bodyEnd = decomposed.contains(HORN) ? 2 : 1;
    String body = Normalizer.normalize(decomposed.substring(0, bodyEnd), Normalizer.Form.NFC);
    int belowEnd = BELOW.indexOf(decomposed.charAt(bodyEnd)) < 0 ? bodyEnd : bodyEnd + 1;
    String below = decomposed.substring(bodyEnd, belowEnd);
    String above = decomposed.substring(belowEnd);

    String shape = LookAlikes.of(body).get(0);
    Letter letter = requireNonNull(letters.get(shape), character);
    if (!above.isEmpty()) {
      letter = shortLetters.getOrDefault(shape, letter).withAbove(accent(above));
    }
    return below.isEmpty() ? letter : letter.withBelow(accent(below));
  }

  private Letter accent(String marks) {
    return requireNonNull(accents.get(ACCENT_HOLDER + marks), marks);
  }

  private static Map<String, Letter> strips(String name) {
    List<List<String>> rows = rows(name);
    Map<String, Letter> drawn = new LinkedHashMap<>();
    int header = 0;
    for (int next = 1; next <= rows.size(); next++) {
      if (next == rows.size() || rows.get(next).get(0).equals("=")) {
        readStrip(rows.get(header), rows.subList(header + 1, next), drawn);
        header = next;
      }
    }
    return drawn;
  }

  private static void readStrip(
      List<String> header, List<List<String>> art, Map<String, Letter> drawn) {
    for (int column = 0; column < header.size() - 1; column++) {
      int[] dots = new int[art.size()];
      for (int y = 0; y < dots.length; y++) {
        dots[y] = DotArt.bits(art.get(y).get(column));
      }
      drawn.put(character(header.get(column + 1)), Letter.drawn(dots));
    }
  }

  private static String character(String name) {
    return name.startsWith("U+")
        ? Character.toString(Integer.parseInt(name.substring(2), 16))
        : name;
  }

  private static List<List<String>> rows(String name) {
    return Bundled.rows(FontFiles.class, "font/" + name + ".txt");
  }
}
