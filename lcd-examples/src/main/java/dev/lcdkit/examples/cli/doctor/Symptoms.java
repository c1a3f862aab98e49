package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.internal.description.Advice;
import java.util.ArrayList;
import java.util.List;

/** What only the person in front of the display can see, and what it means. */
final class Symptoms {
  private Symptoms() {}

  static void print(LcdConfig config, Printout page) {
    List<List<String>> rows = new ArrayList<>();
    for (Advice.Symptom symptom : Controllers.describe(config).advice().symptoms()) {
      rows.add(List.of(symptom.seen(), symptom.cause()));
    }
    if (!config.bus().isI2c()) {
      rows.add(List.of("Backlight inverted", "backlight.active"));
      rows.add(
          List.of("Dark or garbled at exit", "released pins float: pull E down with 10 kΩ, and"));
      rows.add(List.of("", "the backlight's pin to its lit level"));
    } else if (config.bus() != BusType.I2C) {
      rows.add(List.of("Backlight blinks", "another board: try another i2c.wiring or bus"));
    }
    page.heading("If the display shows something else");
    page.table(rows);
  }
}
