package dev.lcdkit.sim.internal.controller.ks0108;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.config.SelectOrder;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.ChipSet;
import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.sim.internal.description.Advice;
import dev.lcdkit.sim.internal.description.Advice.Symptom;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.HeaderPin;
import dev.lcdkit.sim.internal.description.Registers;
import dev.lcdkit.sim.internal.description.Registers.Field;
import dev.lcdkit.sim.state.Ks0108State;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A graphic module: KS0108s that share one E line, each with a select line or behind a decoder. */
public final class Ks0108Module extends ChipSet {
  private static final List<Line> SELECTS = List.of(Line.CS1, Line.CS2, Line.CS3);

  private final int selectLines;
  private final boolean decoded;

  public Ks0108Module(LcdConfig config) {
    super(config, new BusLimits(1000, 450, 450, 450, 140, 10, 200, 10, 320, 1000));
    selectLines = config.wiring().selectLevels().stream().reduce(0, (a, b) -> a | b);
    decoded = !config.setting("cs.levels").value().isEmpty();
  }

  @Override
  public List<HeaderPin> header() {
    boolean third = config.wiring().lines().contains(Line.CS3);
    return HeaderPin.row(
        "VSS VDD V0 RS RW E D0 D1 D2 D3 D4 D5 D6 D7 "
            + (third ? "CS1 CS2 CS3" : "CS1 CS2")
            + " RST VEE A K");
  }

  @Override
  public boolean hasUsualHeader() {
    return chips() == 2;
  }

  @Override
  public Advice advice() {
    boolean wide = chips() > 2;
    String caution =
        wide
            ? "The headers of 192x64 modules differ, above all in their chip selects and the negative VEE, which damages the Pi. Go by the labels, and by your datasheet's table of selects for cs.levels."
            : "The wiring below is for a KS0108, whose pins 15 and 16 are marked CS1 and CS2. Many 128x64 modules have an ST7920: pin 15 is marked PSB, and pin 16 NC. Do not wire one of those so: its pin 15 may be tied to 5 V, which damages the Pi. Set controller=st7920 for it.";
    return new Advice(
        List.of(caution),
        Map.of(),
        List.of(
            new Symptom("Nothing at all", "the contrast pot (it needs VEE); RESET must be high"),
            wide
                ? new Symptom("A third blank or repeated", "the CS wires, cs.active or cs.levels")
                : new Symptom("One half only", "CS1 and CS2, or cs.active"),
            wide
                ? new Symptom("The thirds change places", "cs.order=swapped, or cs.levels")
                : new Symptom("The halves change places", "cs.order=swapped, or cs.active=low"),
            new Symptom("Wrong letters", "data wires swapped, stuck or loose"),
            new Symptom("Columns missing", "a slow chip: set timing=30")));
  }

  @Override
  public Geometry geometry() {
    return new Geometry(Ks0108Glass.SIDE * chips(), Ks0108Glass.SIDE, 6, 8, false);
  }

  @Override
  public String chipName(int chip) {
    return chip == 0 ? "left " : chip == chips() - 1 ? "right" : "mid  ";
  }

  /** One line for two chips. Their memory is the glass, which is on show already. */
  @Override
  public List<Registers> registers(List<ChipState> chips) {
    List<Field> line = new ArrayList<>();
    for (ChipState each : chips) {
      Ks0108State chip = (Ks0108State) each;
      String name = line.isEmpty() ? "Left " : line.size() == chips() - 1 ? "Right " : "Middle ";
      String values =
          String.format(
              Locale.ROOT,
              "%-3s page %d column %-2d start %-2d   ",
              chip.displayOn() ? "on" : "off",
              chip.page(),
              chip.column(),
              chip.startLine());
      line.add(new Field(name, values, ""));
    }
    List<List<Field>> lines =
        chips() > 2 ? List.of(line.subList(0, 2), line.subList(2, line.size())) : List.of(line);
    return List.of(new Registers(lines, List.of(), List.of()));
  }

  @Override
  public Chip newChip(int index, BusLog log) {
    return new Ks0108Chip(index, config, new Ks0108Core(), log);
  }

  @Override
  public boolean reaches(int chip, int strobes, int levels) {
    return Line.E.isHigh(strobes) && isSelected(chip, levels);
  }

  private boolean isSelected(int chip, int levels) {
    if (decoded) {
      return (levels & selectLines) == config.wiring().selectLevels().get(chip);
    }
    boolean swapped = config.wiring().selectOrder() == SelectOrder.SWAPPED;
    Line select = SELECTS.get(swapped ? chips() - 1 - chip : chip);
    return select.isHigh(levels) == (config.wiring().selectActive() == Polarity.HIGH);
  }

  @Override
  public Glass glass(List<ChipState> chips) {
    return new Ks0108Glass(
        config, geometry(), chips.stream().map(Ks0108State.class::cast).toList());
  }
}
