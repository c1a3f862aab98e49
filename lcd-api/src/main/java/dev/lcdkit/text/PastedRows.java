package dev.lcdkit.text;

import dev.lcdkit.error.LcdException;
import dev.lcdkit.internal.files.Quoted;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a glyph's rows as numbers, line by line, as sketches and generators write them. */
final class PastedRows {
  /** Gets what the lines hold. */
  interface Receiver {
    /** Takes the name of the variable whose rows follow. */
    default void name(String name) {}

    void row(int dots);

    /** Notes a closing bracket. */
    default void end() {}

    LcdException error(String problem);
  }

  private static final Pattern START =
      Pattern.compile("/\\*|[{(\\[\\h]*+(?:\\d|[Bb][01]|/[/*]|$)|[\\p{L}_][^=/]*+=");
  private static final Pattern VARIABLE = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

  /** A comment, a bracket or a word. What lies between them separates. */
  private static final Pattern TOKEN =
      Pattern.compile("//|/\\*|#(?=\\h|$)|[{(\\[\\])}]|[^{(\\[\\])},;/\\h]++|/");

  /** Five bare digits are binary. Other leading zeros could mean hex, octal or decimal. */
  private static final Pattern NUMBER =
      Pattern.compile("0?b([01]{1,8})|([01]{5})|0x(\\p{XDigit}{1,4})|(0|[1-9]\\d{0,2})");

  private static final Pattern SPACED_DOTS = Pattern.compile("[01](?:[,\\h]++[01]){4},?");
  private static final int[] RADIX_OF_GROUP = {0, 2, 2, 16, 10};
  private static final Set<String> ARRAY_WORDS =
      Set.of("new", "byte", "int", "bytes", "bytearray", "bytearrayof", "intarrayof");

  private final Receiver receiver;
  private int depth;
  private boolean inComment;

  PastedRows(Receiver receiver) {
    this.receiver = receiver;
  }

  /** Tells whether a line that is not blank starts as numbers or their array would. */
  static boolean startsAt(String line) {
    return START.matcher(line).lookingAt();
  }

  /** Tells whether a bracket or a comment has yet to close. */
  boolean isOpen() {
    return depth > 0 || inComment;
  }

  void read(String line) {
    if (!isOpen() && SPACED_DOTS.matcher(line).matches()) {
      readWord(line.replaceAll("[^01]", ""));
      return;
    }
    int at = inComment ? afterComment(line, 0) : afterDeclaration(line);
    Matcher token = TOKEN.matcher(line);
    while (token.find(at)) {
      at = token.end();
      switch (token.group()) {
        case "//", "#" -> at = line.length();
        case "/*" -> at = afterComment(line, at);
        case "{", "(", "[" -> depth++;
        case "}", ")", "]" -> {
          depth = Math.max(0, depth - 1);
          // A cast's bracket ends nothing.
          if (!line.startsWith("(byte)", at - "(byte)".length())) {
            receiver.end();
          }
        }
        default -> readWord(token.group());
      }
    }
  }

  private int afterComment(String line, int from) {
    int end = line.indexOf("*/", from);
    inComment = end < 0;
    return inComment ? line.length() : end + 2;
  }

  private int afterDeclaration(String line) {
    Matcher start = START.matcher(line);
    if (depth > 0 || !start.lookingAt() || !start.group().endsWith("=")) {
      return 0;
    }
    // The name is the last word that is no size, type annotation or attribute.
    Matcher word = VARIABLE.matcher(start.group().replaceAll("\\[[^\\[\\]]*+]|: .*", " "));
    String name = "";
    while (word.find()) {
      name = name.isEmpty() || !word.group().equals("PROGMEM") ? word.group() : name;
    }
    receiver.name(name);
    return start.end();
  }

  private void readWord(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (ARRAY_WORDS.contains(lower)) {
      return;
    }
    Matcher number = NUMBER.matcher(lower);
    if (!number.matches()) {
      throw receiver.error(
          Quoted.of(word)
              + " is not a row's number. Write B00100, 0b00100, 0x04 or 4, and of a sketch paste only the array.");
    }
    int group = 1;
    while (number.group(group) == null) {
      group++;
    }
    int dots = Integer.parseInt(number.group(group), RADIX_OF_GROUP[group]);
    if (dots > 0b11111) {
      throw receiver.error(
          Quoted.of(word)
              + " is more than five dots. Give rows from the top, each 0 to 0x1F, and not columns.");
    }
    receiver.row(dots);
  }
}
