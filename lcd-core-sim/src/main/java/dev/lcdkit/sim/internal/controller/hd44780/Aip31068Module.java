package dev.lcdkit.sim.internal.controller.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.description.Advice;
import dev.lcdkit.sim.internal.description.Advice.Symptom;
import dev.lcdkit.sim.internal.description.HeaderPin;
import java.util.List;
import java.util.Map;

/** A character module with an AIP31068, and a plug of four wires. */
public final class Aip31068Module extends Hd44780Module {
  public Aip31068Module(LcdConfig config) {
    super(config);
  }

  @Override
  public List<HeaderPin> header() {
    return HeaderPin.row("GND VCC SDA SCL");
  }

  @Override
  public Advice advice() {
    return new Advice(
        List.of(
            "Let no program read from this module, as i2cget and i2cdetect -r do: that can hang it until its power is cycled."),
        Map.of(),
        List.of(
            new Symptom("Lit, but no text", "a Grove RGB up to v4 needs 5 V"),
            new Symptom("Dark", "a backlight with its own chip: set module"),
            new Symptom("Letters missing", "a faster bus than i2c.speed says")));
  }

  @Override
  public Chip newChip(int index, BusLog log) {
    return new Aip31068Chip(config, log);
  }
}
