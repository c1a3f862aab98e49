package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.controller.Controllers;

/** A module's dots with the gaps between its cells. */
final class DotField {
  enum Dot {
    GAP,
    UNLIT,
    LIT
  }

  private final Snapshot module;
  private final int pitchX;
  private final int pitchY;

  DotField(Snapshot module, int rowGap) {
    this.module = module;
    boolean gaps = Controllers.describe(module.config()).geometry().hasGaps();
    pitchX = module.cellWidth() + (gaps ? 1 : 0);
    pitchY = module.cellHeight() + (gaps ? rowGap : 0);
  }

  int width() {
    return module.width() + (module.config().size().columns() - 1) * (pitchX - module.cellWidth());
  }

  int height() {
    return module.height() + (module.config().size().rows() - 1) * (pitchY - module.cellHeight());
  }

  Dot at(int x, int y) {
    if (x % pitchX >= module.cellWidth() || y % pitchY >= module.cellHeight()) {
      return Dot.GAP;
    }
    int dotX = x / pitchX * module.cellWidth() + x % pitchX;
    int dotY = y / pitchY * module.cellHeight() + y % pitchY;
    return module.isLit(dotX, dotY) ? Dot.LIT : Dot.UNLIT;
  }
}
