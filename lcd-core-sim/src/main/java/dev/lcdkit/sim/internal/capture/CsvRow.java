package dev.lcdkit.sim.internal.capture;

import java.util.ArrayList;
import java.util.List;

/** Splits a line of CSV into trimmed fields. No analyser puts a line break within quotes. */
final class CsvRow {
  private CsvRow() {}

  /** A spreadsheet may have quoted a comment. Its #VALUE! is a broken time, and no comment. */
  static boolean isComment(String line) {
    int mark = line.startsWith("\"") ? 1 : 0;
    return line.startsWith("; ", mark) || line.startsWith("# ", mark);
  }

  /** Returns the separator that a line holds most of, outside quotes. */
  static char separatorOf(String line) {
    char best = ',';
    for (char candidate : new char[] {';', '\t', '|'}) {
      // A tie goes against the comma, which may be a decimal one.
      if (split(line, candidate).size() >= Math.max(2, split(line, best).size())) {
        best = candidate;
      }
    }
    return best;
  }

  /** Leaves out empty fields at the end, and stops one past the limit on channels. */
  static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int at = 0; at <= line.length() && fields.size() <= CaptureLimits.CHANNELS + 1; at++) {
      if (at == line.length() || (line.charAt(at) == separator && !quoted)) {
        fields.add(unquote(line, start, at));
        start = at + 1;
      } else if (line.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  private static String unquote(String line, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isPadding(line.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(line.charAt(end - 1))) {
      end--;
    }
    // Shared strings: a capture has millions of these.
    if (end - start == 1 && (line.charAt(start) == '0' || line.charAt(start) == '1')) {
      return line.charAt(start) == '0' ? "0" : "1";
    }
    return line.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c == ' ' || c == '"' || c == '\t' || c == '\u00A0' || c == 0x1A;
  }
}
