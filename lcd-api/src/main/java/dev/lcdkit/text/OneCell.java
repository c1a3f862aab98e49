package dev.lcdkit.text;

import org.jspecify.annotations.Nullable;

/** Reads a word of a file that must be one cell's character. */
final class OneCell {
  /** Far past any real grapheme. Splitting a megabyte into cells would fill a small heap. */
  private static final int LONGEST = 1024;

  private OneCell() {}

  /** Returns the character, composed, or null if the word is anything else. */
  static @Nullable String in(String word) {
    if (word.length() > LONGEST) {
      return null;
    }
    Text cells = Text.of(word);
    return cells.width() == 1 && !Character.isISOControl(cells.charAt(0)) ? cells.toString() : null;
  }
}
