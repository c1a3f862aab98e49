package dev.lcdkit.internal.files;

/** Puts a user's words into a message so that they cannot act as a terminal escape. */
public final class Quoted {
  private static final int LONGEST = 200;

  private Quoted() {}

  /** Returns the value in single quotes, shortened, with invisible characters spelled out. */
  public static String of(Object value) {
    String text = value.toString();
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints().limit(LONGEST).forEach(codePoint -> append(quoted, codePoint));
    boolean cut = text.codePointCount(0, text.length()) > LONGEST;
    return quoted.append(cut ? "...'" : "'").toString();
  }

  /** Returns text with its invisible characters spelled out, for where quotes would not suit. */
  public static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    text.codePoints().forEach(codePoint -> append(visible, codePoint));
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
