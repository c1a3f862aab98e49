package dev.lcdkit.sim.internal.controller.ks0108;

import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.sim.internal.description.ModuleDescription.Geometry;
import dev.lcdkit.sim.state.Ks0108State;
import dev.lcdkit.text.Rom;
import java.util.List;

/** A square of 64 dots on each chip, side by side. */
record Ks0108Glass(Geometry geometry, List<Ks0108State> chips) implements Glass {
  static final int SIDE = 64;

  @Override
  public boolean[][] dots(long time) {
    boolean[][] dots = new boolean[SIDE][geometry.width()];
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < geometry.width(); x++) {
        dots[y][x] = isLit(x, y);
      }
    }
    return dots;
  }

  private boolean isLit(int x, int y) {
    Ks0108State chip = chips.get(x / SIDE);
    int line = (y + chip.startLine()) % SIDE;
    return chip.displayOn() && (chip.ram(x % SIDE, line / 8) >> line % 8 & 1) != 0;
  }

  @Override
  public String read(int column, int row) {
    int[] rows = new int[geometry.cellHeight()];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < 5; x++) {
        rows[y] |=
            isLit(column * geometry.cellWidth() + x, row * geometry.cellHeight() + y)
                ? 0x10 >> x
                : 0;
      }
    }
    return Glass.readDots(rows, Rom.A00.baseline());
  }
}
