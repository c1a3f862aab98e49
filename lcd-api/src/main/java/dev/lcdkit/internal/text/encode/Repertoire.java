package dev.lcdkit.internal.text.encode;

/** The characters that a display can show, and what it shows for the others. */
public interface Repertoire {
  /** Returns a composed grapheme's cell; of a wide one, the first. ASCII is never wide. */
  Cell cellOf(String grapheme);

  /** Tells whether kana should arrive as they were written, and not as half-width katakana. */
  boolean hasKana();
}
