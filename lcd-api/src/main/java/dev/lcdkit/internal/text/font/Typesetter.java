package dev.lcdkit.internal.text.font;

import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.text.Glyph;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Cuts text into lines of stamps, each from left to right. */
public final class Typesetter {
  private static final String BREAKS = "\n\r\f";
  private static final String SPACES = " \t\u3000";

  /** One line, and the dots that it takes across. */
  public record Line(List<Stamp> stamps, long width) {}

  private final Typeface typeface;
  private final BidiText text;

  private Typesetter(Typeface typeface, CharSequence text) {
    this.typeface = typeface;
    this.text = BidiText.of(text);
  }

  /** Breaks only where the text does. A break at its end starts no further line. */
  public static List<Line> lines(Typeface typeface, CharSequence text) {
    return new Typesetter(typeface, text).unwrapped();
  }

  /** Also breaks to keep within a width: between words where it can, and else within one. */
  public static List<Line> lines(Typeface typeface, CharSequence text, int width) {
    return new Typesetter(typeface, text).wrapped(width);
  }

  private List<Line> unwrapped() {
    List<Line> lines = new ArrayList<>();
    for (int start = 0; start < text.size(); ) {
      int end = start;
      while (end < text.size() && !text.is(end, BREAKS)) {
        end++;
      }
      lines.add(line(start, end));
      start = end + 1;
    }
    return lines;
  }

  private List<Line> wrapped(int width) {
    BitSet gaps = gaps();
    List<Line> lines = new ArrayList<>();
    for (int start = 0; start < text.size(); ) {
      int next = lineEnd(start, width, gaps);
      int end = next;
      while (end > start && text.is(end - 1, SPACES)) {
        end--;
      }
      lines.add(line(start, end));
      start = text.is(next, BREAKS) ? next + 1 : next;
    }
    return lines;
  }

  /** Spaces may hang past the edge, and a line takes at least one grapheme. */
  private int lineEnd(int start, int width, BitSet gaps) {
    int lastGap = start;
    long used = 0;
    int end = start;
    for (; end < text.size() && !text.is(end, BREAKS); end++) {
      lastGap = gaps.get(end) ? end : lastGap;
      used += stamp(text.piece(end)).width();
      if (used > width && end > start && !text.is(end, SPACES)) {
        return lastGap > start ? lastGap : end;
      }
    }
    return end;
  }

  /** Returns the pieces before which a line may break. */
  private BitSet gaps() {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.size(); at++) {
      plain.append(text.piece(at) instanceof Glyph ? 'x' : forBreaking(at));
    }
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
    breaks.setText(plain.toString());
    BitSet gaps = new BitSet();
    for (int at = breaks.next(); at != BreakIterator.DONE; at = breaks.next()) {
      gaps.set(at);
    }
    return gaps;
  }

  /** Returns one char that breaks as a piece should, so that offsets are piece numbers. */
  private char forBreaking(int at) {
    int first = Character.codePointAt(text.piece(at), 0);
    if (Character.isSupplementaryCodePoint(first)) {
      return Character.isIdeographic(first) ? '一' : 'x';
    }
    boolean minus = first == '-' && (at == 0 || text.is(at - 1, SPACES + BREAKS));
    // Korean has spaces between its words, and reads better broken there.
    boolean korean = Character.UnicodeScript.of(first) == Character.UnicodeScript.HANGUL;
    return minus || korean ? 'x' : (char) first;
  }

  private Line line(int from, int to) {
    List<Stamp> stamps = new ArrayList<>();
    long width = 0;
    for (CharSequence piece : text.line(from, to).pieces()) {
      Stamp stamp = stamp(piece);
      stamps.add(stamp);
      width += stamp.width();
    }
    return new Line(stamps, width);
  }

  private Stamp stamp(CharSequence piece) {
    return typeface.stamp("\t".contentEquals(piece) ? " " : piece);
  }
}
