package dev.lcdkit.sim.junit;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Draws two screens in frames, with a mark under each cell that differs. */
final class ScreenDiff {
  private ScreenDiff() {}

  /**
   * @param marks for each row, {@code ^} where the two differ and a space where they agree
   */
  static String describe(
      String what, List<String> expected, List<String> actual, List<String> marks) {
    int width = marks.stream().mapToInt(String::length).max().orElse(0);
    return "The screen shows other "
        + what
        + ".\nExpected:\n"
        + frame(expected, List.of(), width)
        + "\nActual:\n"
        + frame(actual, marks, width);
  }

  /** Shows glyphs as a snapshot's rows do. */
  static String spell(Text text) {
    return IntStream.range(0, text.width())
        .mapToObj(text::cell)
        .map(cell -> cell instanceof Glyph ? "▒" : cell)
        .collect(joining());
  }

  static String glyphs(int column, int row, List<String> expected, List<String> actual) {
    return IntStream.range(0, expected.size())
        .mapToObj(y -> expected.get(y) + "  " + actual.get(y))
        .collect(
            joining(
                "\n", "\nAt column " + column + ", row " + row + ", expected and actual:\n", ""));
  }

  private static String frame(List<String> rows, List<String> marks, int width) {
    StringJoiner lines = new StringJoiner("\n").add("┌" + "─".repeat(width) + "┐");
    for (int i = 0; i < Math.max(rows.size(), marks.size()); i++) {
      if (i < rows.size()) {
        lines.add(
            "│"
                + rows.get(i)
                + " ".repeat(Math.max(0, width - Text.of(rows.get(i)).width()))
                + "│");
      }
      if (i < marks.size() && !marks.get(i).isBlank()) {
        lines.add(" " + marks.get(i).stripTrailing());
      }
    }
    return lines.add("└" + "─".repeat(width) + "┘").toString();
  }
}
