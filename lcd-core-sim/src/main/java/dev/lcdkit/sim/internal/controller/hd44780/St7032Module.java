package dev.lcdkit.sim.internal.controller.hd44780;

import static dev.lcdkit.sim.internal.controller.hd44780.Hd44780Registers.INDENT;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.description.Advice;
import dev.lcdkit.sim.internal.description.Advice.Symptom;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.HeaderPin;
import dev.lcdkit.sim.internal.description.Registers;
import dev.lcdkit.sim.internal.description.Registers.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A character module with an ST7032. Its icons are kept, but its glass has none. */
public final class St7032Module extends Hd44780Module {
  public St7032Module(LcdConfig config) {
    super(config);
  }

  @Override
  public List<HeaderPin> header() {
    return HeaderPin.row("VDD RST SCL SDA GND");
  }

  @Override
  public Advice advice() {
    return new Advice(
        List.of(
            "With supply=3.3v the chip's booster is turned on, which is not allowed on 5 V. If you feed it 5 V, set supply=5v.",
            "An AQM module is often too weak to answer against a Pi's own pull-ups. If nothing answers, put an I2C repeater such as a PCA9515 between."),
        Map.of(),
        List.of(
            new Symptom("Nothing at all", "on 3.3 V, set supply=3.3v; then raise contrast"),
            new Symptom("All dots dark", "lower contrast"),
            new Symptom("Letters missing", "a faster bus than i2c.speed says")));
  }

  @Override
  public Chip newChip(int index, BusLog log) {
    return new St7032Chip(config, new St7032Core(), log);
  }

  @Override
  public List<Registers> registers(List<ChipState> chips) {
    St7032Core chip = (St7032Core) chips.get(0);
    Registers common = super.registers(chips).get(0);
    List<List<Field>> lines = new ArrayList<>(common.lines());
    String warning = chip.hasVoltage() ? "" : "no voltage";
    lines.add(List.of(new Field("", INDENT + voltage(chip) + "  ", warning)));
    if (chip.iconsOn()) {
      lines.add(List.of(new Field("", INDENT + "icons " + icons(chip), "")));
    }
    return List.of(new Registers(lines, common.ddram(), common.cgram()));
  }

  private static String voltage(St7032Core chip) {
    return String.join(
        "  ",
        chip.extended ? "IS=1" : "IS=0",
        "contrast " + chip.contrast().orElseThrow(),
        chip.quarterBias() ? "bias 1/4" : "bias 1/5",
        chip.boosterOn() ? "booster on" : "booster off",
        chip.followerOn() ? "follower " + chip.followerRatio() : "follower off");
  }

  private static String icons(St7032Core chip) {
    return IntStream.range(0, St7032Core.ICONS)
        .mapToObj(address -> String.format("%02X", chip.icon(address)))
        .collect(joining(" "));
  }
}
