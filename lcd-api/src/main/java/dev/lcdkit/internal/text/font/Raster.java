package dev.lcdkit.internal.text.font;

import dev.lcdkit.internal.text.dots.DotArt.Dots;

/**
 * The dots of a character, placed from the pen, which is on the baseline: row -1 stands on it.
 *
 * @param advance how far the pen then moves
 * @param dots asked from the box's own top left corner, and only within the box
 */
record Raster(int advance, int left, int top, int width, int height, Dots dots) {
  static final Raster EMPTY = new Raster(0, 0, 0, 0, 0, (x, y) -> false);

  /** Tells whether a dot, counted from the pen, is lit. */
  boolean isLit(int x, int y) {
    return x >= left && x < right() && y >= top && y < bottom() && dots.isLit(x - left, y - top);
  }

  int right() {
    return left + width;
  }

  int bottom() {
    return top + height;
  }

  Raster moved(int across, int down) {
    return new Raster(advance, left + across, top + down, width, height, dots);
  }

  /** Returns this, followed by the next character. */
  Raster then(Raster next) {
    return union(next.moved(advance, 0), advance + next.advance);
  }

  /** Returns this with more dots, and the same advance. */
  Raster with(Raster more) {
    return union(more, advance);
  }

  boolean overlaps(Raster other) {
    for (int y = top; y < bottom(); y++) {
      for (int x = left; x < right(); x++) {
        if (isLit(x, y) && other.isLit(x, y)) {
          return true;
        }
      }
    }
    return false;
  }

  private Raster union(Raster other, int newAdvance) {
    int fromX = Math.min(left, other.left);
    int fromY = Math.min(top, other.top);
    return new Raster(
        newAdvance,
        fromX,
        fromY,
        Math.max(right(), other.right()) - fromX,
        Math.max(bottom(), other.bottom()) - fromY,
        (x, y) -> isLit(fromX + x, fromY + y) || other.isLit(fromX + x, fromY + y));
  }
}
