package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.internal.bus.BusTiming;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.bus.ParallelLines;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.internal.driver.common.Controller;
import dev.lcdkit.internal.driver.common.Driver;
import java.util.ArrayList;
import java.util.List;

/** One HD44780 or a variant of it; or two, each with its own E line. */
public record Hd44780Controller(LcdConfig config, Variant variant) implements Controller {
  /** PWEH is 450, which covers tDSW (200) and tDDR (360); tcycE is 1000, tAS 60 and tAH 20. */
  private static final BusTiming TIMING = new BusTiming(500, 500, 100, 100);

  private static final List<Line> STROBES = List.of(Line.E, Line.E2);

  @Override
  public ParallelLines lines() {
    int resting = config.wiring().initialLevels() & (Line.CS1.bit() | Line.CS2.bit());
    List<ParallelLines.ChipLines> chips = new ArrayList<>();
    for (Line strobe : STROBES.subList(0, config.size().controllers())) {
      chips.add(new ParallelLines.ChipLines(strobe, resting));
    }
    return new ParallelLines(TIMING, chips);
  }

  @Override
  public Driver driver(ModuleBus bus) {
    return new Hd44780Driver(config, variant, bus);
  }

  @Override
  public ChipMemory memory(ModuleBus bus, int chip) {
    return new Hd44780Memory(bus, chip, STROBES.get(chip), variant);
  }
}
