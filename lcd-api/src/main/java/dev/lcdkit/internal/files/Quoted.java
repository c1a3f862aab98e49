package dev.lcdkit.internal.files;

/** Puts a user's words into a message so that they cannot act as a terminal escape. */
public final class Quoted {
  private static final int LONGEST = 200;

  private Quoted() {}

  /** Returns the value in single quotes, shortened, with invisible characters spelled out. */
  public static String of(Object value) {
    String text = value.toString();
    return text.codePointCount(0, text.length()) > LONGEST
        ? "'" + visible(text.substring(0, text.offsetByCodePoints(0, LONGEST))) + "...'"
        : "'" + visible(text) + "'";
  }

  /** Returns text with its invisible characters spelled out, for where quotes would not suit. */
  public static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    // No stream: every start-up comes through here, and the first one costs milliseconds.
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      append(visible, text.codePointAt(at));
    }
    return visible.toString();
  }

  private static void append(StringBuilder quoted, int codePoint) {
    switch (Character.getType(codePoint)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE ->
          quoted.append(String.format("<U+%04X>", codePoint));
      default -> quoted.appendCodePoint(codePoint);
    }
  }
}
