package dev.lcdkit.graphics;

/**
 * Cuts shapes into runs of dots, each dot once. Only the rows and columns on the canvas are
 * visited, so the time does not grow with a shape's size.
 */
record Shapes(int width, int height, Runs runs) {
  /** Takes a run on one row, both ends included. It may lie partly or wholly off the canvas. */
  @FunctionalInterface
  interface Runs {
    void draw(long left, long right, long y);
  }

  /** Returns shapes that are cut at the edges of a rectangle. */
  Shapes within(long left, long top, long right, long bottom) {
    return new Shapes(
        width,
        height,
        (from, to, y) -> {
          if (y >= top && y <= bottom) {
            runs.draw(Math.max(from, left), Math.min(to, right), y);
          }
        });
  }

  void line(long x0, long y0, long x1, long y1) {
    if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
      for (long x = Math.max(Math.min(x0, x1), 0);
          x <= Math.min(Math.max(x0, x1), width - 1);
          x++) {
        runs.draw(x, x, across(x, x0, y0, x1, y1));
      }
    } else {
      for (long y = firstRow(Math.min(y0, y1)); y <= lastRow(Math.max(y0, y1)); y++) {
        long x = across(y, y0, x0, y1, x1);
        runs.draw(x, x, y);
      }
    }
  }

  /** Measures from the same end whichever was given first, so that a line can be undrawn. */
  private static long across(long along, long along0, long across0, long along1, long across1) {
    if (along0 > along1) {
      return across(along, along1, across1, along0, across0);
    }
    double rise = (double) (along - along0) * (double) (across1 - across0);
    return across0 + Math.round(rise / (double) Math.max(1, along1 - along0));
  }

  void filledRectangle(long left, long top, long right, long bottom) {
    for (long y = firstRow(top); y <= lastRow(bottom); y++) {
      runs.draw(left, right, y);
    }
  }

  void rectangle(long left, long top, long right, long bottom) {
    for (long y = firstRow(top); y <= lastRow(bottom); y++) {
      if (y == top || y == bottom || right <= left) {
        runs.draw(left, right, y);
      } else {
        runs.draw(left, left, y);
        runs.draw(right, right, y);
      }
    }
  }

  void filledCircle(long centerX, long centerY, long radius) {
    for (long y = firstRow(centerY - radius); y <= lastRow(centerY + radius); y++) {
      long reach = reach(radius, Math.abs(y - centerY));
      runs.draw(centerX - reach, centerX + reach, y);
    }
  }

  /** The outline is the part of each row that the next row outwards does not cover. */
  void circle(long centerX, long centerY, long radius) {
    for (long y = firstRow(centerY - radius); y <= lastRow(centerY + radius); y++) {
      long offset = Math.abs(y - centerY);
      long outer = reach(radius, offset);
      long inner = Math.min(outer, reach(radius, offset + 1) + 1);
      runs.draw(centerX - outer, centerX - inner, y);
      runs.draw(centerX + Math.max(inner, 1), centerX + outer, y);
    }
  }

  /** Returns how far a disc reaches sideways on a row, or -1 if it misses that row. */
  private static long reach(long radius, long offset) {
    if (offset > radius) {
      return -1;
    }
    // Nearly (radius + 1/2)², which avoids a lone dot at each pole.
    long room = Math.max(0, radius * radius + radius - 1 - offset * offset);
    long root = (long) Math.sqrt((double) room);
    return root * root > room ? root - 1 : root;
  }

  private static long firstRow(long top) {
    return Math.max(top, 0);
  }

  private long lastRow(long bottom) {
    return Math.min(bottom, height - 1);
  }
}
