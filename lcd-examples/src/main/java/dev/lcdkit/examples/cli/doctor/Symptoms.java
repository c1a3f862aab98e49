package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import java.util.ArrayList;
import java.util.List;

/** What only the person in front of the display can see, and what it means. */
final class Symptoms {
  private Symptoms() {}

  static void print(LcdConfig config, Printout page) {
    List<List<String>> rows = new ArrayList<>();
    if (config.wiring().lines().contains(Line.CS1)) {
      rows.add(List.of("Nothing at all", "the contrast pot (it needs VEE); RESET must be high"));
      rows.add(List.of("One half only", "CS1 and CS2, or cs.active"));
    } else {
      rows.add(List.of("Nothing at all", "the power, then turn the contrast pot"));
      rows.add(List.of("A row of boxes", "never started: E, RS, R/W not low, or a data wire"));
    }
    rows.add(List.of("Wrong letters", "data wires swapped, stuck or loose"));
    rows.add(List.of("Letters missing", "a slow chip: set timing=140"));
    rows.add(
        config.bus().isI2c()
            ? List.of("Backlight blinks", "another board: try another i2c.wiring or bus")
            : List.of("Backlight inverted", "backlight.active"));
    if (!config.bus().isI2c()) {
      rows.add(
          List.of("Dark or garbled at exit", "released pins float: pull E down with 10 kΩ, and"));
      rows.add(List.of("", "the backlight's pin to its lit level"));
    }
    page.heading("If the display shows something else");
    page.table(rows);
  }
}
