package dev.lcdkit.text;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.text.unicode.Graphemes;
import dev.lcdkit.internal.text.unicode.Runs;
import dev.lcdkit.internal.text.unicode.Written;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable run of cells, each a grapheme or a {@link Glyph}. Use it to mix glyphs with words,
 * and to measure or cut text as the display counts it, which is the same on every ROM.
 *
 * <p>A letter with its accents is one cell, and so is an emoji. Kana become half-width katakana,
 * with a voicing mark in a cell of its own. A tab or a line break counts as one cell; other
 * invisible characters as none. A loaded font draws kana as they were written, and may give a
 * character two cells: see {@code Frame.width}.
 */
public final class Text extends Written implements CharSequence {
  private final List<CharSequence> parts;
  private final List<CharSequence> cells;
  private final String plain;

  private Text(List<CharSequence> runs, List<CharSequence> parts) {
    super(runs);
    this.parts = List.copyOf(parts);
    this.plain = String.join("", parts);
    this.cells =
        plain.contains(Graphemes.BACKSPACE)
            ? parts.stream().filter(part -> !Graphemes.BACKSPACE.contentEquals(part)).toList()
            : this.parts;
  }

  /** Joins strings, glyphs and other texts. */
  public static Text of(CharSequence... parts) {
    requireNonNull(parts, "parts");
    if (parts.length == 1 && parts[0] instanceof Text text) {
      return text;
    }
    List<CharSequence> joined = new ArrayList<>();
    List<CharSequence> runs = new ArrayList<>();
    StringBuilder words = new StringBuilder();
    for (CharSequence part : parts) {
      if (part instanceof Glyph glyph) {
        moveWords(words, runs, joined);
        runs.add(glyph);
        joined.add(glyph);
      } else if (part instanceof Text text) {
        moveWords(words, runs, joined);
        runs.addAll(Runs.of(text));
        joined.addAll(text.parts);
      } else {
        words.append(part.toString());
      }
    }
    moveWords(words, runs, joined);
    return new Text(runs, joined);
  }

  private static void moveWords(
      StringBuilder words, List<CharSequence> runs, List<CharSequence> joined) {
    if (!words.isEmpty()) {
      runs.add(words.toString());
    }
    Graphemes.split(words, joined::add);
    words.setLength(0);
  }

  /** Returns how many cells this takes on one row. */
  public int width() {
    return cells.size();
  }

  /** Returns one cell: a {@link Glyph}, or a string that holds a grapheme, tab or line break. */
  public CharSequence cell(int index) {
    requireCells(index, index + 1);
    return cells.get(index);
  }

  /** Returns the cells from {@code fromCell} up to, but not including, {@code toCell}. */
  public Text slice(int fromCell, int toCell) {
    requireCells(fromCell, toCell);
    List<CharSequence> slice = cells.subList(fromCell, toCell);
    return new Text(slice, slice);
  }

  private void requireCells(int from, int to) {
    if (from < 0 || to < from || to > width()) {
      throw new UsageException(
          "Cells " + from + " up to " + to + " are not within a text " + width() + " cells wide.");
    }
  }

  /** Returns the length of {@link #toString()}. For cells, see {@link #width()}. */
  @Override
  public int length() {
    return plain.length();
  }

  @Override
  public char charAt(int index) {
    return plain.charAt(index);
  }

  /** Returns part of {@link #toString()}. To keep the glyphs, use {@link #slice}. */
  @Override
  public CharSequence subSequence(int start, int end) {
    return plain.substring(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && parts.equals(text.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  /** Returns the characters, with each glyph as its fallback. */
  @Override
  public String toString() {
    return plain;
  }
}
