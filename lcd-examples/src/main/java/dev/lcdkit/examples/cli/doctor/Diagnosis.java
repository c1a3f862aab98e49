package dev.lcdkit.examples.cli.doctor;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.Line;
import java.util.List;

/** What writing a module's memory and reading it back has shown. */
sealed interface Diagnosis {
  String text();

  record Sound(int bytes) implements Diagnosis {
    @Override
    public String text() {
      return "All " + bytes + " bytes of display memory read back as written.";
    }
  }

  /**
   * Every read gave the same value.
   *
   * @param select the line that addresses this controller alone
   */
  record Silent(Line select) implements Diagnosis {
    @Override
    public String text() {
      return "The module does not answer: every read gives the same value. Check "
          + (select == Line.E ? "the E wire" : "the " + select + " and E wires")
          + ", then RS, R/W and the power.";
    }
  }

  record Stuck(List<Line> lines, int levels) implements Diagnosis {
    @Override
    public String text() {
      return lines.stream()
              .map(line -> line + " is stuck " + (line.isHigh(levels) ? "high" : "low"))
              .collect(joining(", "))
          + ". Look for a short, a loose wire or a wrong pin number there."
          + (lines.size() > 1 ? " With several at once, suspect RS too." : "");
    }
  }

  record Swapped(Line one, Line other) implements Diagnosis {
    @Override
    public String text() {
      return one
          + " and "
          + other
          + " are swapped. Exchange the two wires, or their pins in the configuration.";
    }
  }

  record Garbled(int wrong, int reads) implements Diagnosis {
    @Override
    public String text() {
      return wrong
          + " of "
          + reads
          + " reads were wrong, and no one data line explains it. Check RS, R/W and E, the order of the data wires, and the power.";
    }
  }
}
