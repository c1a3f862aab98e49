package dev.lcdkit.sim.internal.controller.hd44780;

import dev.lcdkit.config.ControllerType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.ChipSet;
import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.sim.internal.description.Advice;
import dev.lcdkit.sim.internal.description.Advice.Symptom;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.HeaderPin;
import dev.lcdkit.sim.internal.description.Registers;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A character module: one HD44780, or two with an E line each. */
public class Hd44780Module extends ChipSet {
  private volatile @Nullable MaskRom rom;

  public Hd44780Module(LcdConfig config) {
    // The 2.7-4.5 V column, so that what passes also passes at 5 V.
    super(config, new BusLimits(1000, 450, 450, 0, 60, 20, 195, 10, 360, 0));
  }

  @Override
  public String name() {
    return config.controller() == ControllerType.WS0010 ? "HD44780 " + config.size() : super.name();
  }

  @Override
  public List<HeaderPin> header() {
    return HeaderPin.row(
        chips() > 1
            ? "D7 D6 D5 D4 D3 D2 D1 D0 E1 RW RS V0 VSS VDD E2 NC A K"
            : "VSS VDD V0 RS RW E D0 D1 D2 D3 D4 D5 D6 D7 A K");
  }

  @Override
  public Advice advice() {
    return new Advice(
        List.of(),
        Map.of(),
        List.of(
            new Symptom("Nothing at all", "the power, then turn the contrast pot"),
            new Symptom("A row of boxes", "never started: E, RS, R/W not low, or a data wire"),
            new Symptom("Wrong letters", "data wires swapped, stuck or loose"),
            new Symptom("Letters missing", "a slow chip: set timing=140")));
  }

  @Override
  public Geometry geometry() {
    int width = Hd44780Glass.WIDTH;
    int height = Hd44780Glass.cellHeight(config);
    return new Geometry(
        width * config.size().columns(), height * config.size().rows(), width, height, true);
  }

  @Override
  public boolean showsCodes() {
    return true;
  }

  @Override
  public String chipName(int chip) {
    return chips() > 1 ? "E" + (chip + 1) : "";
  }

  @Override
  public List<Registers> registers(List<ChipState> chips) {
    return IntStream.range(0, chips.size())
        .mapToObj(
            i ->
                new Hd44780Registers((Hd44780Core) chips.get(i), i, glass(chips)).page(chipName(i)))
        .toList();
  }

  @Override
  public Chip newChip(int index, BusLog log) {
    return new Hd44780Chip(index, config, new Hd44780Core(), Hd44780Chip.POWER_ON_NANOS, log);
  }

  @Override
  public boolean reaches(int chip, int strobes, int levels) {
    return (chip == 0 ? Line.E : Line.E2).isHigh(strobes);
  }

  @Override
  public boolean startsWithJunk() {
    return false;
  }

  @Override
  public Glass glass(List<ChipState> chips) {
    return new Hd44780Glass(config, chips, this::rom);
  }

  private MaskRom rom() {
    MaskRom loaded = rom;
    if (loaded == null) {
      loaded = MaskRom.of(config.rom());
      rom = loaded;
    }
    return loaded;
  }
}
