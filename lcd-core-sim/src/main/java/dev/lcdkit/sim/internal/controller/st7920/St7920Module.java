package dev.lcdkit.sim.internal.controller.st7920;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.ChipSet;
import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.sim.internal.chip.Wording;
import dev.lcdkit.sim.internal.description.Advice;
import dev.lcdkit.sim.internal.description.Advice.Symptom;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.HeaderPin;
import dev.lcdkit.sim.internal.description.Registers;
import dev.lcdkit.sim.internal.description.Registers.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A graphic module with one ST7920. Its PSB pin is tied as {@code bus} says. */
public final class St7920Module extends ChipSet {
  public St7920Module(LcdConfig config) {
    // The 2.7 V column, so that what passes also passes at 5 V.
    super(config, new BusLimits(1800, 160, 320, 0, 10, 20, 40, 20, 260, 10_000));
  }

  @Override
  public List<HeaderPin> header() {
    return HeaderPin.row("VSS VDD V0 RS RW E D0 D1 D2 D3 D4 D5 D6 D7 PSB NC RST VOUT A K");
  }

  @Override
  public Advice advice() {
    boolean serial = config.bus() == BusType.SERIAL;
    List<String> cautions = new ArrayList<>();
    cautions.add(
        "The wiring below is for an ST7920, whose pin 15 is marked PSB. If yours is marked CS1, it has a KS0108: set controller=ks0108.");
    cautions.add(
        "Some boards fix PSB with a solder link. Measure pin 15 before you tie it, and move the link if it is at the other level. If the board has a contrast trimmer, leave V0 and VOUT open.");
    cautions.add(
        "On 5 V an ST7920 asks for 3.5 V on every input, more than a Pi gives. Shift the levels, or use a 3.3 V module and feed it that in place of each 5 V below.");
    if (serial) {
      cautions.add(
          "RS is CS, RW is SID and E is SCLK. CS is active high, so give it a plain GPIO and not one of SPI's CE pins.");
    }
    return new Advice(
        cautions,
        Map.of("PSB", serial ? Polarity.LOW : Polarity.HIGH),
        List.of(
            new Symptom("Nothing at all", "the contrast; PSB; RESET must be high"),
            new Symptom(
                "Stray dots or Chinese",
                serial
                    ? "weak levels, or long wires: timing.pulse=2000"
                    : "weak levels, or a data wire"),
            new Symptom("Rows slip sideways", "a slow chip: set timing=350"),
            new Symptom("Two inverted bands", "noise: cut the power, or wire pins.reset")));
  }

  @Override
  public Geometry geometry() {
    return new Geometry(128, 64, 6, 8, false);
  }

  /** 1,088 writes of 83 µs, and a third to spare. */
  @Override
  public Duration longestUpdate() {
    return Duration.ofMillis(120);
  }

  @Override
  public int chips() {
    return 1;
  }

  /** One line, as its memory is the glass, which is on show already. */
  @Override
  public List<Registers> registers(List<ChipState> chips) {
    St7920Core chip = (St7920Core) chips.get(0);
    String width = chip.eightBit ? "8-bit" : "4-bit";
    String values =
        String.join(
            "  ",
            chip.on ? "on" : "off",
            config.bus() == BusType.SERIAL ? "serial" : width,
            chip.extended ? "extended" : "basic",
            chip.graphicsOn ? "graphics on" : "graphics off",
            chip.memory == St7920Core.Memory.GDRAM
                ? "line " + chip.y + " word " + chip.address
                : chip.memory + " " + Wording.hex(chip.address),
            "scroll " + chip.scroll + "  ");
    List<Field> line = List.of(new Field("Chip ", values, warning(chip)));
    return List.of(new Registers(List.of(line), List.of(), List.of()));
  }

  private static String warning(St7920Core chip) {
    if (chip.nibblePending) {
      return "half a byte";
    } else if (chip.standby) {
      return "standby";
    }
    return chip.inverted != 0 ? "inverted" : "";
  }

  @Override
  public Chip newChip(int index, BusLog log) {
    return new St7920Chip(config, new St7920Core(), log);
  }

  @Override
  public Glass glass(List<ChipState> chips) {
    return new St7920Glass(config, geometry(), (St7920Core) chips.get(0));
  }
}
