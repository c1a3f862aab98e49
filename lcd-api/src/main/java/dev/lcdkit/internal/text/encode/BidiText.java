package dev.lcdkit.internal.text.encode;

import dev.lcdkit.internal.text.unicode.Alphabet;
import dev.lcdkit.internal.text.unicode.Graphemes;
import dev.lcdkit.internal.text.unicode.Runs;
import dev.lcdkit.text.Glyph;
import java.nio.CharBuffer;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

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
  private final boolean mixed;

  /** Takes pieces, among which may be direction marks, and keeps those that are not marks. */
  private BidiText(List<CharSequence> marked, boolean mixed) {
    this.mixed = mixed;
    levels = new byte[marked.size()];
    paragraphLevels = new byte[marked.size()];
    int start = 0;
    for (int at = 0; at < marked.size(); at++) {
      if (at + 1 == marked.size() || isOneOf(marked.get(at), "\n\r\f")) {
        addParagraph(marked.subList(start, at + 1));
        start = at + 1;
      }
    }
  }

  /** Splits text into glyphs, graphemes, tabs and line breaks. Kana stay as they are. */
  public static BidiText of(CharSequence text) {
    return of(text, false);
  }

  /** As {@link #of}, with backspaces too, for a cursor. */
  public static BidiText ofKeystrokes(CharSequence text) {
    return of(text, true);
  }

  private static BidiText of(CharSequence text, boolean backspaces) {
    List<CharSequence> marked = new ArrayList<>();
    Graphemes.Receiver keep =
        piece -> (!backspaces && isOneOf(piece, Graphemes.BACKSPACE)) || marked.add(piece);
    for (CharSequence run : Runs.of(text)) {
      if (run instanceof Glyph) {
        marked.add(run);
        continue;
      }
      int start = 0;
      for (int at = 0; at < run.length(); at++) {
        if (isDirectionMark(run.charAt(at))) {
          Graphemes.split(CharBuffer.wrap(run, start, at), true, keep);
          marked.add(String.valueOf(run.charAt(at)));
          start = at + 1;
        }
      }
      Graphemes.split(start == 0 ? run : CharBuffer.wrap(run, start, run.length()), true, keep);
    }
    return new BidiText(marked, needsReordering(text));
  }

  /** Tells whether any of the text runs from right to left, and is not yet in visual order. */
  public static boolean needsReordering(CharSequence text) {
    if (text instanceof String) {
      return hasRightToLeft(text);
    }
    if (!(text instanceof Arranged)) {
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

  private void addParagraph(List<CharSequence> marked) {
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

  /** Returns where the pieces from one on stop fitting in so many cells, or meet a stop. */
  public int fit(int from, int room, ToIntFunction<CharSequence> widths, String stops) {
    int end = from;
    for (long used = 0; end < pieces.size() && !is(end, stops); end++) {
      used += widths.applyAsInt(pieces.get(end));
      if (used > room) {
        break;
      }
    }
    return end;
  }

  /** Returns the pieces from {@code from} up to {@code to} as one line, with brackets mirrored. */
  public VisualLine line(int from, int to) {
    byte[] order = Arrays.copyOfRange(levels, from, to);
    // Spaces at a cut belong at the line's end, not between its runs.
    for (int at = to - 1; at >= from && is(at, " \t"); at--) {
      order[at - from] = paragraphLevels[at];
    }
    Integer[] places = IntStream.range(from, to).boxed().toArray(Integer[]::new);
    if (mixed && to > from) {
      Bidi.reorderVisually(order, 0, places, 0, places.length);
    }
    List<CharSequence> line = new ArrayList<>();
    int runsOn = VisualLine.NO_PIECE;
    for (int at : places) {
      runsOn = at == from && isLetter(at - 1) ? line.size() : runsOn;
      CharSequence piece = pieces.get(at);
      line.add(
          order[at - from] % 2 == 1 && isOneOf(piece, PAIRS)
              ? String.valueOf(PAIRS.charAt(PAIRS.indexOf(piece.charAt(0)) ^ 1))
              : piece);
    }
    return new VisualLine(line, runsOn);
  }

  private boolean isLetter(int index) {
    return index >= 0 && pieces.get(index) instanceof String one && Alphabet.of(one) != null;
  }
}
