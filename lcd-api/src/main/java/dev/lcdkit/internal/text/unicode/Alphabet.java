package dev.lcdkit.internal.text.unicode;

import org.jspecify.annotations.Nullable;

/** The scripts whose words can be spelled by sound, with one Latin letter for each of theirs. */
public enum Alphabet {
  GREEK,
  CYRILLIC,
  HEBREW;

  private static final String INNER_MARKS = "'\"’ʼ\u05F3\u05F4";

  /** Tells whether a mark may stand inside a word, as in Ukrainian and in Hebrew abbreviations. */
  public static boolean isInnerMark(String grapheme) {
    return INNER_MARKS.indexOf(grapheme.charAt(0)) >= 0;
  }

  /** Returns the alphabet of a letter, if it is one of these. */
  public static @Nullable Alphabet of(String grapheme) {
    // By block, since Character.UnicodeScript is slow to load.
    char first = grapheme.charAt(0);
    if (first < 0x370 || !Character.isLetter(first)) {
      return null;
    } else if (first < 0x400 || (first >= 0x1F00 && first < 0x2000)) {
      return GREEK;
    } else if (first < 0x530) {
      return CYRILLIC;
    }
    return first >= 0x5D0 && first < 0x600 ? HEBREW : null;
  }
}
