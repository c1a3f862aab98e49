package dev.lcdkit.sim.internal.controller.ks0108;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.chip.GraphicGlass;
import dev.lcdkit.sim.internal.description.ModuleDescription.Geometry;
import dev.lcdkit.sim.state.Ks0108State;
import java.util.List;

/** A square of 64 dots on each chip, side by side. */
final class Ks0108Glass extends GraphicGlass {
  static final int SIDE = 64;

  private final List<Ks0108State> chips;

  Ks0108Glass(LcdConfig config, Geometry geometry, List<Ks0108State> chips) {
    super(config, geometry);
    this.chips = chips;
  }

  @Override
  protected boolean isLit(int x, int y, long time) {
    Ks0108State chip = chips.get(x / SIDE);
    int line = (y + chip.startLine()) % SIDE;
    return chip.displayOn() && (chip.ram(x % SIDE, line / 8) >> line % 8 & 1) != 0;
  }
}
