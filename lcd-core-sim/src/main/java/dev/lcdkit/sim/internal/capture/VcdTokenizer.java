package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.error.FileException;

/** Splits lines into the words that a VCD is made of, without copying them. */
final class VcdTokenizer {
  private final TextLines lines;
  private int start;
  private int end;

  /** Starts at the beginning of the reader's current line. */
  VcdTokenizer(TextLines lines) {
    this.lines = lines;
  }

  /** Moves to the next word; false at the end of the file. */
  boolean next() {
    start = end;
    while (start == lines.length() || isSpace(lines.charAt(start))) {
      if (start < lines.length()) {
        start++;
      } else {
        start = 0;
        end = 0;
        if (!lines.next()) {
          return false;
        }
      }
    }
    end = start;
    while (end < lines.length() && !isSpace(lines.charAt(end))) {
      end++;
    }
    return true;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\u00A0' || c == 0x1A;
  }

  int length() {
    return end - start;
  }

  char charAt(int index) {
    return lines.charAt(start + index);
  }

  String text() {
    return from(0);
  }

  String from(int index) {
    return lines.text(start + index, end);
  }

  /** Tells whether the file ends at this word, which may therefore be incomplete. */
  boolean mayBeCut() {
    return lines.isUnfinished() && end == lines.length();
  }

  /** Tells whether the next word has yet to be written. */
  boolean mustWait() {
    return end == lines.length() && lines.mustWait();
  }

  FileException error(String problem) {
    return lines.error(problem);
  }
}
