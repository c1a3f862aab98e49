package dev.lcdkit.internal.text.unicode;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The general case of {@link Graphemes}, in a class of its own so plain text never loads it. */
final class Clusters {
  private static final Pattern CLUSTER = Pattern.compile("\\X");
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  /** Room for any real grapheme. Normalising a run of marks takes quadratic time. */
  private static final int LONGEST = 32;

  private Clusters() {}

  /** Returns where the grapheme cluster that begins at {@code start} ends. */
  static int end(CharSequence text, int start) {
    Matcher cluster = CLUSTER.matcher(text).region(start, text.length());
    return cluster.lookingAt() ? cluster.end() : start + 1;
  }

  /** Hands over a cluster's cells: none if it is invisible, several if it has voicing marks. */
  static boolean split(
      CharSequence text, int start, int end, boolean keepKana, Graphemes.Receiver receiver) {
    int from = start;
    for (int at = start + 1; at <= end; at++) {
      if (at == end || startsCell(text, at, keepKana)) {
        String visible = visible(text, from, at);
        if (!visible.isEmpty() && !emit(visible, keepKana, receiver)) {
          return false;
        }
        from = at;
      }
    }
    return true;
  }

  /** A voicing mark stays with a kana that is kept, if the two make one character. */
  private static boolean startsCell(CharSequence text, int at, boolean keepKana) {
    return Kana.isVoicingMark(text.charAt(at))
        && !(keepKana
            && Normalizer.normalize(text.subSequence(at - 1, at + 1), Normalizer.Form.NFC).length()
                == 1);
  }

  private static boolean emit(String visible, boolean keepKana, Graphemes.Receiver receiver) {
    int type = Character.getType(visible.charAt(0));
    if (type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR) {
      return receiver.accept("\n");
    }
    String kana = keepKana ? "" : Kana.halfWidth(visible.charAt(0));
    if (kana.isEmpty()) {
      return receiver.accept(Normalizer.normalize(visible, Normalizer.Form.NFC));
    }
    return receiver.accept(kana.substring(0, 1))
        && (kana.length() == 1 || receiver.accept(kana.substring(1)));
  }

  private static String visible(CharSequence text, int from, int to) {
    StringBuilder kept = new StringBuilder();
    boolean joined = false;
    for (int at = from; at < to && kept.length() < LONGEST; ) {
      int codePoint = Character.codePointAt(text, at);
      at += Character.charCount(codePoint);
      boolean strayMark = kept.isEmpty() && isMark(codePoint) && !Kana.isVoicingMark(codePoint);
      if (!isInvisible(codePoint) && !strayMark) {
        // Joined emoji keep their joiners, so that a report quotes them as they were written.
        if (joined && !isMark(codePoint)) {
          kept.appendCodePoint(ZERO_WIDTH_JOINER);
        }
        kept.appendCodePoint(codePoint);
      }
      joined = codePoint == ZERO_WIDTH_JOINER && !kept.isEmpty();
    }
    return kept.toString();
  }

  static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK;
  }

  private static boolean isInvisible(int codePoint) {
    int type = Character.getType(codePoint);
    Character.UnicodeBlock block = Character.UnicodeBlock.of(codePoint);
    return type == Character.FORMAT
        || type == Character.CONTROL
        || Character.UnicodeBlock.VARIATION_SELECTORS.equals(block)
        || Character.UnicodeBlock.VARIATION_SELECTORS_SUPPLEMENT.equals(block);
  }
}
