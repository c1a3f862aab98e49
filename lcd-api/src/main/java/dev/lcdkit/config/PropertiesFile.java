package dev.lcdkit.config;

import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads {@code key=value} lines. {@link java.util.Properties} would lose the line numbers that
 * messages need, and the backslashes of a Windows path.
 */
final class PropertiesFile {
  private static final String COMMENT_MARKS = "#!;";
  private static final String QUOTES = "\"'“”‘’";

  private PropertiesFile() {}

  static List<Setting> parse(TextFile file) {
    List<Setting> settings = new ArrayList<>();
    for (int number = 1; number <= file.lineCount(); number++) {
      String line = file.line(number);
      if (line.isEmpty() || COMMENT_MARKS.indexOf(line.charAt(0)) >= 0) {
        continue;
      }
      int first = number;
      while (line.endsWith("\\") && !line.endsWith("\\\\") && number < file.lineCount()) {
        line = line.substring(0, line.length() - 1) + file.line(++number);
      }
      settings.add(entry(file, first, file.requireDecoded(first, withoutComment(line))));
    }
    return settings;
  }

  private static Setting entry(TextFile file, int number, String line) {
    String[] parts = line.split("\\h*+[=:]\\h*+|\\h++", 2);
    if (parts.length < 2) {
      throw file.error(
          number, Quoted.of(line) + " has no value. Write key=value, or start a comment with #.");
    }
    return new Setting(parts[0], unquote(parts[1]), file.where(number));
  }

  private static String withoutComment(String line) {
    boolean quoted = false;
    for (int i = 1; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (!quoted && line.charAt(i) == '#' && Character.isWhitespace(line.charAt(i - 1))) {
        return TextFile.trim(line.substring(0, i));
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
    // Properties.store escapes these.
    return value.indexOf('\\') < 0 ? value : value.replaceAll("\\\\([\\\\:=#! ])", "$1");
  }
}
