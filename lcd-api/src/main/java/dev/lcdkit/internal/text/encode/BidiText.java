package dev.lcdkit.internal.text.encode;

import dev.lcdkit.internal.text.unicode.Graphemes;
import dev.lcdkit.internal.text.unicode.Runs;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.nio.CharBuffer;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Text in pieces, in the order of reading, with the direction of each. Directions come from whole
 * paragraphs, so cut it into lines first, and then ask for each {@link #line} in visual order.
 */
public final class BidiText {
  private static final char FIRST_RIGHT_TO_LEFT = 0x590;
  private static final String OBJECT = "\uFFFC";
  private static final String PAIRS = "()[]{}<>«»‹›≤≥（）";

  private final List<CharSequence> pieces = new ArrayList<>();

  /** An odd level runs from right to left. */
  private final byte[] levels;

  private final byte[] paragraphLevels;

  /** Takes pieces, among which may be direction marks, and keeps those that are not marks. */
  private BidiText(List<CharSequence> marked, boolean mixed) {
    levels = new byte[marked.size()];
    paragraphLevels = new byte[marked.size()];
    int start = 0;
    for (int at = 0; at < marked.size(); at++) {
      if (at + 1 == marked.size() || isOneOf(marked.get(at), "\n\r\f")) {
        addParagraph(marked.subList(start, at + 1), mixed);
        start = at + 1;
      }
    }
  }

  /** Splits text into the cells that {@link Text} counts. */
  public static BidiText ofCells(CharSequence text) {
    return of(text, Graphemes::split, false);
  }

  /** As {@link #ofCells}, with backspaces too, for a cursor. */
  public static BidiText ofKeystrokes(CharSequence text) {
    return of(text, Graphemes::split, true);
  }

  /** As {@link #ofCells}, but kana stay as they are, for a font. */
  public static BidiText ofGraphemes(CharSequence text) {
    return of(text, Graphemes::splitKeepingKana, false);
  }

  private static BidiText of(
      CharSequence text,
      BiConsumer<CharSequence, Graphemes.Receiver> splitter,
      boolean backspaces) {
    List<CharSequence> marked = new ArrayList<>();
    Predicate<CharSequence> keep =
        piece -> (!backspaces && isOneOf(piece, Graphemes.BACKSPACE)) || marked.add(piece);
    for (CharSequence run : Runs.of(text)) {
      if (run instanceof Glyph) {
        marked.add(run);
        continue;
      }
      int start = 0;
      for (int at = 0; at < run.length(); at++) {
        if (isDirectionMark(run.charAt(at))) {
          splitter.accept(CharBuffer.wrap(run, start, at), keep::test);
          marked.add(String.valueOf(run.charAt(at)));
          start = at + 1;
        }
      }
      splitter.accept(start == 0 ? run : CharBuffer.wrap(run, start, run.length()), keep::test);
    }
    return new BidiText(marked, needsReordering(text));
  }

  /** Tells whether any of the text runs from right to left, and is not yet in visual order. */
  public static boolean needsReordering(CharSequence text) {
    if (!(text instanceof VisualLine)) {
      for (CharSequence run : Runs.of(text)) {
        if (!(run instanceof Glyph) && hasRightToLeft(run)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasRightToLeft(CharSequence text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= FIRST_RIGHT_TO_LEFT
          && isRightToLeft(Character.codePointAt(text, at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRightToLeft(int codePoint) {
    return switch (Character.getDirectionality(codePoint)) {
      case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
          Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC,
          Character.DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING,
          Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE,
          Character.DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE ->
          true;
      default -> false;
    };
  }

  /** The invisible characters that steer Unicode's algorithm: marks, embeddings and isolates. */
  private static boolean isDirectionMark(char c) {
    return c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  private void addParagraph(List<CharSequence> marked, boolean mixed) {
    if (!mixed) {
      marked.stream().filter(BidiText::takesRoom).forEach(pieces::add);
      return;
    }
    List<String> forms =
        marked.stream().map(piece -> piece instanceof Glyph ? OBJECT : piece.toString()).toList();
    Bidi bidi = new Bidi(String.join("", forms), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    int offset = 0;
    for (int at = 0; at < marked.size(); at++) {
      if (takesRoom(marked.get(at))) {
        levels[pieces.size()] = (byte) bidi.getLevelAt(offset);
        paragraphLevels[pieces.size()] = (byte) bidi.getBaseLevel();
        pieces.add(marked.get(at));
      }
      offset += forms.get(at).length();
    }
  }

  private static boolean takesRoom(CharSequence piece) {
    return piece instanceof Glyph || !isDirectionMark(piece.charAt(0));
  }

  private static boolean isOneOf(CharSequence piece, String characters) {
    return piece instanceof String one
        && one.length() == 1
        && characters.indexOf(one.charAt(0)) >= 0;
  }

  /** Returns the number of pieces. */
  public int size() {
    return pieces.size();
  }

  /** Returns a {@link Glyph}, or a string that holds a grapheme or a control character. */
  public CharSequence piece(int index) {
    return pieces.get(index);
  }

  /** Tells whether there is a piece here, and it is one of these characters. */
  public boolean is(int index, String characters) {
    return index < pieces.size() && isOneOf(pieces.get(index), characters);
  }

  /** Tells whether there is a piece here, and its paragraph starts on the right. */
  public boolean startsOnTheRight(int index) {
    return index < pieces.size() && paragraphLevels[index] % 2 == 1;
  }

  /** Returns the pieces from {@code from} up to {@code to} as one line, with brackets mirrored. */
  public VisualLine line(int from, int to) {
    CharSequence[] line = pieces.subList(from, to).toArray(new CharSequence[0]);
    byte[] order = Arrays.copyOfRange(levels, from, to);
    // Spaces at a cut belong at the line's end, not between its runs.
    for (int at = to - 1; at >= from && is(at, " \t"); at--) {
      order[at - from] = paragraphLevels[at];
    }
    boolean reordered = false;
    for (int at = 0; at < line.length; at++) {
      reordered |= order[at] != 0;
      if (order[at] % 2 == 1 && isOneOf(line[at], PAIRS)) {
        line[at] = String.valueOf(PAIRS.charAt(PAIRS.indexOf(line[at].charAt(0)) ^ 1));
      }
    }
    if (reordered) {
      Bidi.reorderVisually(order, 0, line, 0, line.length);
    }
    return new VisualLine(List.of(line));
  }
}
