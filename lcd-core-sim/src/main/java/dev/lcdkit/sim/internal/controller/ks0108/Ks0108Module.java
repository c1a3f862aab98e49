package dev.lcdkit.sim.internal.controller.ks0108;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.config.SelectOrder;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.ChipSet;
import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.HeaderPin;
import dev.lcdkit.sim.internal.description.Registers;
import dev.lcdkit.sim.internal.description.Registers.Field;
import dev.lcdkit.sim.internal.description.Registers.Role;
import dev.lcdkit.sim.state.Ks0108State;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A graphic module: KS0108s that share one E line, each with a select line. */
public record Ks0108Module(LcdConfig config) implements ChipSet {
  @Override
  public String name() {
    return "KS0108 " + config.size();
  }

  @Override
  public List<HeaderPin> header() {
    return HeaderPin.row("VSS VDD V0 RS RW E D0 D1 D2 D3 D4 D5 D6 D7 CS1 CS2 RST VEE A K");
  }

  @Override
  public Geometry geometry() {
    return new Geometry(
        Ks0108Glass.SIDE * config.size().controllers(), Ks0108Glass.SIDE, 6, 8, false);
  }

  @Override
  public boolean showsCodes() {
    return false;
  }

  @Override
  public String chipName(int chip) {
    return chip == 0 ? "left " : "right";
  }

  /** One line for all the chips. Their memory is the glass, which is on show already. */
  @Override
  public List<Registers> registers(List<ChipState> chips) {
    List<Field> line = new ArrayList<>();
    for (ChipState each : chips) {
      Ks0108State chip = (Ks0108State) each;
      line.add(new Field(Role.HEADING, line.isEmpty() ? "Left " : "Right "));
      String values =
          String.format(
              Locale.ROOT,
              "%-3s page %d column %-2d start %-2d   ",
              chip.displayOn() ? "on" : "off",
              chip.page(),
              chip.column(),
              chip.startLine());
      line.add(new Field(Role.VALUE, values));
    }
    return List.of(new Registers(List.of(line), List.of(), List.of()));
  }

  @Override
  public BusLimits busLimits() {
    return new BusLimits(1000, 450, 450, 140, 10, 200, 10, 320, 1000);
  }

  @Override
  public Chip newChip(int index, BusLog log) {
    return new Ks0108Chip(index, config.simKilohertz(), log);
  }

  @Override
  public boolean reaches(int chip, int strobes, int levels) {
    boolean swapped = config.wiring().selectOrder() == SelectOrder.SWAPPED;
    Line select = (chip == 0) == swapped ? Line.CS2 : Line.CS1;
    return Line.E.isHigh(strobes)
        && select.isHigh(levels) == (config.wiring().selectActive() == Polarity.HIGH);
  }

  /** It resets none of its memory, so a driver that forgets to clear it shows junk. */
  @Override
  public boolean startsWithJunk() {
    return true;
  }

  @Override
  public Glass glass(List<ChipState> chips) {
    return new Ks0108Glass(geometry(), chips.stream().map(Ks0108State.class::cast).toList());
  }
}
