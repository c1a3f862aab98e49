package dev.lcdkit.graphics;

import dev.lcdkit.error.UsageException;

/** Turns numbers into shapes, within a box. */
record Charts(Shapes shapes, long left, long top, long width, long height) {
  /** The outline, and a gap inside it. */
  private static final int BORDER = 2;

  static void requireRange(double low, double high) {
    if (!(low < high) || Double.isInfinite(low) || Double.isInfinite(high)) {
      throw new UsageException(
          "A graph cannot run from "
              + low
              + " to "
              + high
              + ". Give two finite numbers, the lower first.");
    }
  }

  /** Neighbouring lines share their ends. */
  void graph(double[] values, double low, double high) {
    for (int at = 0; at < values.length && width > 0 && height > 0; at++) {
      if (Double.isFinite(values[at])) {
        int from = at > 0 && Double.isFinite(values[at - 1]) ? at - 1 : at;
        shapes.line(
            column(from, values.length),
            row(values[from], low, high),
            column(at, values.length),
            row(values[at], low, high));
      }
    }
  }

  private long column(int index, int count) {
    return left + Math.round((count == 1 ? 1 : index / (count - 1.0)) * (double) (width - 1));
  }

  /** Halving first keeps the difference of two huge values finite. */
  private long row(double value, double low, double high) {
    return top + height - 1 - part((value / 2 - low / 2) / (high / 2 - low / 2), height - 1);
  }

  void bar(double fraction) {
    if (width < 1 || height < 1) {
      return;
    }
    int border = Math.min(width, height) > 2 * BORDER ? BORDER : 0;
    if (border > 0) {
      shapes.rectangle(left, top, left + width - 1, top + height - 1);
    }
    long across = width - 2L * border;
    long up = height - 2L * border;
    if (height > width) {
      up = part(fraction, up);
    } else {
      across = part(fraction, across);
    }
    long bottom = top + height - 1 - border;
    shapes.filledRectangle(left + border, bottom - up + 1, left + border + across - 1, bottom);
  }

  private static long part(double fraction, long dots) {
    return fraction > 0 ? Math.round(Math.min(fraction, 1) * (double) dots) : 0;
  }
}
