package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.LcdException;
import dev.lcdkit.examples.cli.common.Streams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The doctor's report as it is printed, and the problems that it has met. */
final class Printout {
  private static final int WIDTH = 78;
  private static final String INDENT = "  ";

  private final Consumer<String> problems;
  private Consumer<String> lines;
  private boolean begun;
  private int status;

  /** A part of the examination that may fail. */
  interface Step {
    void run() throws IOException, InterruptedException;
  }

  private Printout(Consumer<String> lines, Consumer<String> problems) {
    this.lines = lines;
    this.problems = problems;
  }

  static Printout whole(Streams streams) {
    Consumer<String> out = line -> streams.out().println(Streams.harmless(line));
    // On one line, so that it can be searched for.
    return new Printout(out, problem -> out.accept(INDENT + "PROBLEM: " + problem));
  }

  /** For when standard output is kept for JSON. */
  static Printout problemsOnly(Streams streams) {
    return new Printout(line -> {}, streams::complain);
  }

  /** Runs a step, and tells whether it went without a problem. */
  boolean attempt(Step step) throws IOException, InterruptedException {
    try {
      step.run();
      return true;
    } catch (LcdException e) {
      problems.accept(String.valueOf(e.getMessage()));
      status = Math.max(status, e instanceof ConfigException ? 2 : 1);
      return false;
    }
  }

  /** Keeps lines back until a step is over, since they would be written over its live view. */
  void holdDuring(Step step) throws IOException, InterruptedException {
    Consumer<String> direct = lines;
    List<String> held = new ArrayList<>();
    lines = held::add;
    try {
      step.run();
    } finally {
      lines = direct;
      held.forEach(direct);
    }
  }

  /** Returns the command's exit status. */
  int status() {
    return status;
  }

  void summarise() {
    heading("Result");
    paragraph(
        status == 0
            ? "No problem was found that a program can see."
            : "Mend what is marked PROBLEM above, then run the doctor again.");
  }

  void heading(String title) {
    if (begun) {
      lines.accept("");
    }
    begun = true;
    lines.accept(title);
  }

  void paragraph(String text) {
    String rest = text;
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > 0) {
      int cut = rest.lastIndexOf(' ', WIDTH);
      lines.accept(INDENT + rest.substring(0, cut));
      rest = rest.substring(cut + 1);
    }
    lines.accept(INDENT + rest);
  }

  void verbatim(String text) {
    text.lines().forEach(lines);
  }

  /** Prints rows of equally many cells, in columns. */
  void table(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(INDENT)
            .append(row.get(column))
            .append(" ".repeat(widths[column] - row.get(column).length()));
      }
      lines.accept(line.toString().stripTrailing());
    }
  }
}
