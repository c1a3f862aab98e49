package dev.lcdkit.internal.text.unicode;

import java.util.ArrayList;
import java.util.List;

/** Cuts a line of a table at its spaces. */
public final class Words {
  private Words() {}

  /** Returns what lies between tabs and spaces of any kind. */
  public static List<String> of(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || line.charAt(i) == '\t' || Character.isSpaceChar(line.charAt(i))) {
        if (i > start) {
          words.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
