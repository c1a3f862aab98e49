package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Frame;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Align;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * A small bar chart of recent values: one to a column, the newest on the right, as tall as its
 * region. It needs up to seven CGRAM slots, or three when {@link #coarse()}, and another on a ROM
 * with no solid block.
 */
public final class Sparkline implements Widget {
  private static final String BARS = " ▁▂▃▄▅▆▇█";
  private static final int DOTS_PER_CELL = 8;

  private record Range(double low, double high) {
    /** Halving first keeps the difference of two huge values finite. */
    double fraction(double value) {
      return high > low
          ? Math.max(0, Math.min(1, (value / 2 - low / 2) / (high / 2 - low / 2)))
          : 0;
    }
  }

  private final double[] values;
  private final @Nullable Range range;
  private final int dotsPerStep;

  private Sparkline(double[] values, @Nullable Range range, int dotsPerStep) {
    this.values = values;
    this.range = range;
    this.dotsPerStep = dotsPerStep;
  }

  /** Takes values, oldest first, and scales to those on show. NaN or an infinity leaves a gap. */
  public static Sparkline of(double... values) {
    requireNonNull(values, "values");
    return new Sparkline(values.clone(), null, 1);
  }

  /** As {@link #of(double...)}, for a history kept in a list or a deque. */
  public static Sparkline of(Collection<? extends Number> values) {
    requireNonNull(values, "values");
    return of(values.stream().mapToDouble(Number::doubleValue).toArray());
  }

  /** Returns a sparkline with a fixed scale. Values beyond it count as its ends. */
  public Sparkline between(double low, double high) {
    if (!(low < high) || Double.isInfinite(low) || Double.isInfinite(high)) {
      throw new UsageException(
          "A sparkline cannot run from "
              + low
              + " to "
              + high
              + ". Give two finite numbers, the lower first.");
    }
    return new Sparkline(values, new Range(low, high), dotsPerStep);
  }

  /** Returns a sparkline that rises two dots at a time, to leave slots for other widgets. */
  public Sparkline coarse() {
    return new Sparkline(values, range, 2);
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    requireNonNull(frame, "frame");
    requireNonNull(elapsed, "elapsed");
    double[] shown =
        Arrays.copyOfRange(values, Math.max(0, values.length - frame.columns()), values.length);
    Range scale = range != null ? range : rangeOf(shown);
    for (int row = 0; row < frame.rows(); row++) {
      int dotsBelow = (frame.rows() - 1 - row) * DOTS_PER_CELL;
      StringBuilder line = new StringBuilder();
      for (double value : shown) {
        int dots = height(value, scale, frame.rows()) - dotsBelow;
        line.append(BARS.charAt(Math.max(0, Math.min(DOTS_PER_CELL, dots))));
      }
      frame.setLine(row, line, Align.RIGHT);
    }
  }

  /** The lowest value still gets one step, which tells it from a gap. */
  private int height(double value, Range scale, int rows) {
    if (!Double.isFinite(value)) {
      return 0;
    }
    int steps = rows * DOTS_PER_CELL / dotsPerStep;
    return dotsPerStep * (1 + (int) Math.round(scale.fraction(value) * (steps - 1)));
  }

  private static Range rangeOf(double[] values) {
    DoubleSummaryStatistics finite =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return new Range(finite.getMin(), finite.getMax());
  }
}
