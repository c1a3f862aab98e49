package dev.lcdkit.text;

import static java.util.Objects.requireNonNull;

/**
 * A character that the display could only approximate.
 *
 * @param character what was asked for; for a glyph, its fallback
 * @param shownAs the transliteration, fallback or replacement mark shown in its place
 */
public record Degradation(String character, String shownAs) {
  /** Refuses null. */
  public Degradation {
    requireNonNull(character, "character");
    requireNonNull(shownAs, "shownAs");
  }
}
