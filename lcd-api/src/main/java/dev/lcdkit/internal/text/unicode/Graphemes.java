package dev.lcdkit.internal.text.unicode;

/** Splits text into what each cell shows, and the control characters that move a cursor. */
public final class Graphemes {
  /** The one piece that takes no cell. */
  public static final String BACKSPACE = "\b";

  /** Nothing below this joins the character before it. */
  private static final char FIRST_COMBINING_MARK = 0x300;

  private static final char SOFT_HYPHEN = 0xAD;
  private static final String[] SINGLES = new String[FIRST_COMBINING_MARK];

  /** Takes the pieces one at a time. */
  @FunctionalInterface
  public interface Receiver {
    /** Returns false to hear no more. */
    boolean accept(String piece);
  }

  private Graphemes() {}

  /**
   * Hands over each composed grapheme, and CR, LF, TAB, BS and FF, with CRLF as LF. Returns false
   * if the receiver stopped it.
   */
  public static boolean split(CharSequence text, Receiver receiver) {
    return split(text, false, receiver);
  }

  /** With {@code keepKana}, leaves kana as they are, for a font that may have them. */
  public static boolean split(CharSequence text, boolean keepKana, Receiver receiver) {
    int length = text.length();
    int at = 0;
    while (at < length) {
      char first = text.charAt(at);
      char next = at + 1 < length ? text.charAt(at + 1) : ' ';
      int end = at + 1;
      boolean more = true;
      if (Character.isISOControl(first) || first == SOFT_HYPHEN) {
        if (movesCursor(first) && !(first == '\r' && next == '\n')) {
          more = receiver.accept(single(first));
        }
      } else if (first < FIRST_COMBINING_MARK && next < FIRST_COMBINING_MARK) {
        more = receiver.accept(single(first));
      } else {
        end = Clusters.end(text, at);
        more = Clusters.split(text, at, end, keepKana, receiver);
      }
      if (!more) {
        return false;
      }
      at = end;
    }
    return true;
  }

  private static boolean movesCursor(char control) {
    return "\r\n\t\b\f".indexOf(control) >= 0;
  }

  /** A race only makes an equal string twice. */
  private static String single(char character) {
    String single = SINGLES[character];
    if (single == null) {
      single = String.valueOf(character);
      SINGLES[character] = single;
    }
    return single;
  }
}
