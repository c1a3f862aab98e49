package dev.lcdkit.internal.text.words;

import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.text.Glyph;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** A word that needs slots, with every place where it stands: all of them are spelled alike. */
final class Word {
  /** What makes a word the same from one update to the next. */
  record Name(String letters, boolean scrolls) {
    /** Tells whether this may be the other, after a step of typing or of scrolling by hand. */
    boolean follows(Name other) {
      String longer = letters.length() > other.letters.length() ? letters : other.letters;
      String shorter = letters.length() > other.letters.length() ? other.letters : letters;
      return !scrolls
          && !other.scrolls
          && longer.length() == shorter.length() + 1
          && (longer.startsWith(shorter) || longer.endsWith(shorter));
    }
  }

  final Name name;
  final int row;
  final Set<Glyph> needs = new LinkedHashSet<>();

  /** By index in the screen's buffer, what each cell shows if the word goes by sound. */
  final Map<Integer, Cell> sounds = new HashMap<>();

  int places;

  Word(Name name, int row) {
    this.name = name;
    this.row = row;
  }
}
