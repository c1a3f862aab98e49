package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.description.ModuleDescription.Geometry;
import dev.lcdkit.text.Rom;

/** A glass of plain dots, whose cells are read by their shapes. */
public abstract class GraphicGlass implements Glass {
  private final Geometry geometry;
  private final boolean upsideDown;

  protected GraphicGlass(LcdConfig config, Geometry geometry) {
    this.geometry = geometry;
    upsideDown = config.rotation() == 180;
  }

  protected abstract boolean isLit(int x, int y, long time);

  @Override
  public boolean[][] dots(long time) {
    boolean[][] dots = new boolean[geometry.height()][geometry.width()];
    for (int y = 0; y < geometry.height(); y++) {
      for (int x = 0; x < geometry.width(); x++) {
        dots[y][x] = isLit(x, y, time);
      }
    }
    return dots;
  }

  @Override
  public String read(int column, int row) {
    int[] rows = new int[geometry.cellHeight()];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < 5; x++) {
        boolean lit = looksLit(column * geometry.cellWidth() + x, row * geometry.cellHeight() + y);
        rows[y] |= lit ? 0x10 >> x : 0;
      }
    }
    return Glass.readDots(rows, Rom.A00.baseline());
  }

  /** A reader sees the module as it is mounted. */
  private boolean looksLit(int x, int y) {
    return upsideDown
        ? isLit(geometry.width() - 1 - x, geometry.height() - 1 - y, 0)
        : isLit(x, y, 0);
  }
}
