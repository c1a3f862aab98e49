package dev.lcdkit.internal.text.unicode;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Plainer characters to show for one that cannot be drawn. Each takes one cell, as it did. */
public final class Transliteration {
  private static final Map<String, String> TO_ASCII = load();

  private Transliteration() {}

  /** Returns the stand-ins for a grapheme, the best first; perhaps none. */
  public static List<String> of(String grapheme) {
    List<String> standIns = new ArrayList<>();
    addListed(grapheme, standIns);
    String compatible = Normalizer.normalize(grapheme, Normalizer.Form.NFKC);
    if (!compatible.equals(grapheme) && compatible.codePointCount(0, compatible.length()) == 1) {
      standIns.add(compatible);
      addListed(compatible, standIns);
    }
    String decomposed = Normalizer.normalize(grapheme, Normalizer.Form.NFKD);
    String base = Character.toString(decomposed.codePointAt(0));
    // Half of a ligature or a fraction would mislead, and a lone accent decomposes to a space.
    if (!base.isBlank() && decomposed.codePoints().skip(1).allMatch(Transliteration::isAccent)) {
      standIns.add(base);
      addListed(base, standIns);
    }
    return standIns;
  }

  /** Returns the Latin letter that sounds most like a letter, whatever it may look like. */
  public static Optional<String> soundOf(String letter) {
    String base = Normalizer.normalize(letter, Normalizer.Form.NFKD).substring(0, 1);
    return Optional.ofNullable(TO_ASCII.getOrDefault(letter, TO_ASCII.get(base)));
  }

  /** The stroke through a sign such as ≠ reverses its meaning, so it is never dropped. */
  private static boolean isAccent(int codePoint) {
    return Clusters.isMark(codePoint) && codePoint != 0x338;
  }

  private static void addListed(String grapheme, List<String> standIns) {
    // An ASCII letter is not to be read as the Cyrillic one that looks like it.
    Stream.concat(Stream.of(grapheme), LookAlikes.of(grapheme).stream())
        .filter(alike -> alike.equals(grapheme) || grapheme.charAt(0) > '~')
        .filter(TO_ASCII::containsKey)
        .forEach(alike -> standIns.add(TO_ASCII.get(alike)));
  }

  private static Map<String, String> load() {
    Map<String, String> toAscii = new HashMap<>();
    for (List<String> row : Bundled.rows(Transliteration.class, "transliteration.txt")) {
      row.subList(1, row.size()).forEach(character -> toAscii.put(character, row.get(0)));
    }
    return toAscii;
  }
}
