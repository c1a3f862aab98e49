package dev.lcdkit.sim.internal.glass;

import dev.lcdkit.sim.state.Ks0108State;
import dev.lcdkit.text.Rom;
import java.util.List;

/** 128 by 64 dots: the left half on one KS0108 and the right half on the other. */
public final class GraphicGlass implements Glass {
  private static final int HALF = 64;

  private final List<Ks0108State> chips;

  public GraphicGlass(List<Ks0108State> chips) {
    this.chips = chips;
  }

  @Override
  public int cellWidth() {
    return 6;
  }

  @Override
  public int cellHeight() {
    return 8;
  }

  @Override
  public int width() {
    return 2 * HALF;
  }

  @Override
  public boolean[][] dots(long time) {
    boolean[][] dots = new boolean[HALF][width()];
    for (int y = 0; y < HALF; y++) {
      for (int x = 0; x < width(); x++) {
        dots[y][x] = isLit(x, y);
      }
    }
    return dots;
  }

  private boolean isLit(int x, int y) {
    Ks0108State chip = chips.get(x / HALF);
    int line = (y + chip.startLine()) % HALF;
    return chip.displayOn() && (chip.ram(x % HALF, line / 8) >> line % 8 & 1) != 0;
  }

  @Override
  public String read(int column, int row) {
    int[] rows = new int[cellHeight()];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < 5; x++) {
        rows[y] |= isLit(column * cellWidth() + x, row * cellHeight() + y) ? 0x10 >> x : 0;
      }
    }
    return Glass.readDots(rows, Rom.A00.baseline());
  }
}
