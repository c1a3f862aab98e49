package dev.lcdkit.config;

import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads {@code key=value} lines. {@link java.util.Properties} would lose the line numbers that
 * messages need, and the backslashes of a Windows path.
 */
final class PropertiesFile {
  private static final String COMMENT_MARKS = "#!;";
  private static final String QUOTES = "\"'“”‘’";
  private static final Pattern SEPARATOR = Pattern.compile("\\h*+[=:]\\h*+|\\h++");

  /** What a shell puts before a variable, and Java before a property. */
  private static final List<String> COMMANDS = List.of("export ", "set ", "$env:", "-D");

  /** What {@code Properties.store} puts a backslash before. */
  private static final String ESCAPED = "\\:=#! ";

  private final TextFile file;
  private int number;
  private boolean quoted;

  private PropertiesFile(TextFile file) {
    this.file = file;
  }

  /** Hands the settings over one by one, so that a long file is never held as a list. */
  static void parse(TextFile file, Consumer<Setting> receiver) {
    PropertiesFile reader = new PropertiesFile(file);
    while (reader.number < file.lineCount()) {
      String line = file.line(++reader.number);
      if (!line.isEmpty() && COMMENT_MARKS.indexOf(line.charAt(0)) < 0) {
        receiver.accept(reader.entry(line));
      }
    }
  }

  private Setting entry(String start) {
    int first = number;
    String line = file.requireDecoded(first, joined(withoutCommand(start)));
    String[] parts = SEPARATOR.split(line, 2);
    if (parts.length < 2) {
      throw file.error(
          first, Quoted.of(line) + " has no value. Write key=value, or start a comment with #.");
    }
    return new Setting(parts[0], unquote(parts[1]), file.where(first));
  }

  /** Returns a line with those that continue it, and without its comment. */
  private String joined(String start) {
    StringBuilder line = new StringBuilder(start);
    quoted = false;
    int comment = commentIn(line, 1);
    // A pin map's own 'backlight=3' looks like a setting.
    boolean pinMap = ConfigKey.I2C_WIRING.spelling.equals(ConfigLoader.keyIn(keyOf(start)));
    while (comment < 0 && goesOn(line)) {
      line.setLength(line.length() - 1);
      int from = Math.max(1, line.length());
      String next = file.line(++number);
      if (!pinMap && isSetting(next)) {
        file.warn(
            number,
            Quoted.of(next)
                + " is part of the value above, which ends in a backslash. If it is a setting, put"
                + " that value in quotes.");
      }
      comment = commentIn(line.append(next), from);
    }
    if (comment < 0) {
      return line.toString();
    }
    skipRestOfComment();
    return TextFile.trim(line.substring(0, comment));
  }

  /** A backslash carries a comment on to the next line, unless that holds a setting. */
  private void skipRestOfComment() {
    while (goesOn(file.line(number)) && !isSetting(file.line(number + 1))) {
      String next = file.line(++number);
      if (!next.isEmpty() && COMMENT_MARKS.indexOf(next.charAt(0)) < 0) {
        file.warn(
            number,
            Quoted.of(next)
                + " is part of the comment above, which ends in a backslash. If it is a setting,"
                + " remove the backslash.");
      }
    }
  }

  private boolean goesOn(CharSequence line) {
    int last = line.length() - 1;
    return number < file.lineCount()
        && last >= 0
        && line.charAt(last) == '\\'
        && (last == 0 || line.charAt(last - 1) != '\\');
  }

  private int commentIn(CharSequence line, int from) {
    for (int i = from; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (!quoted
          && line.charAt(i) == '#'
          && Character.isWhitespace(line.charAt(i - 1))
          && !startsColor(line, i)) {
        return i;
      }
    }
    return -1;
  }

  /** In 'backlight.color = #ff8010' the mark is part of the value. */
  private static boolean startsColor(CharSequence line, int at) {
    String[] before = SEPARATOR.split(line.subSequence(0, at), 2);
    return before.length == 2
        && before[1].isBlank()
        && ConfigKey.BACKLIGHT_COLOR.spelling.equals(ConfigLoader.keyIn(before[0]))
        && line.subSequence(at, line.length()).toString().matches("#\\p{XDigit}{3,8}(\\s.*)?");
  }

  private static boolean isSetting(String line) {
    String[] parts = withoutCommand(line).split("[=:]", 2);
    return parts.length == 2 && ConfigLoader.keyIn(parts[0]) != null;
  }

  private static String keyOf(String line) {
    return SEPARATOR.split(line, 2)[0];
  }

  private static String withoutCommand(String line) {
    for (String command : COMMANDS) {
      // In lower case, '-d' could start a key.
      if (line.regionMatches(!command.equals("-D"), 0, command, 0, command.length())) {
        return TextFile.trim(line.substring(command.length()));
      }
    }
    return line;
  }

  private static String unquote(String value) {
    int last = value.length() - 1;
    if (last > 0
        && QUOTES.indexOf(value.charAt(0)) >= 0
        && QUOTES.indexOf(value.charAt(last)) >= 0) {
      return value.substring(1, last);
    }
    return unescape(value);
  }

  /** Undoes {@code Properties.store}. One backslash that it would not write marks a typed path. */
  private static String unescape(String value) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) == '\\' && !isUnicodeEscape(value, i)) {
        i++;
        if (i == value.length() || ESCAPED.indexOf(value.charAt(i)) < 0) {
          return value;
        }
      }
      plain.append(value.charAt(i));
    }
    return plain.toString();
  }

  private static boolean isUnicodeEscape(String value, int at) {
    return at + 6 <= value.length() && value.substring(at + 1, at + 6).matches("u[0-9A-F]{4}");
  }
}
