package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Frame;
import java.time.Duration;
import java.util.List;

/**
 * A bar that fills its region from the left, one column of dots at a time. It needs one CGRAM slot,
 * and another on a ROM with no solid block.
 */
public final class ProgressBar implements Widget {
  private static final List<String> TIPS = List.of("", "▎", "▍", "▋", "▊");
  private static final int DOTS_PER_CELL = 5;

  private final double fraction;

  private ProgressBar(double fraction) {
    this.fraction = fraction;
  }

  /** Takes a fraction from 0 to 1. One beyond either end counts as that end, and NaN as 0. */
  public static ProgressBar of(double fraction) {
    return new ProgressBar(fraction > 0 ? Math.min(fraction, 1) : 0);
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    requireNonNull(frame, "frame");
    requireNonNull(elapsed, "elapsed");
    int dots = (int) Math.round(fraction * frame.columns() * DOTS_PER_CELL);
    String bar = "█".repeat(dots / DOTS_PER_CELL) + TIPS.get(dots % DOTS_PER_CELL);
    for (int row = 0; row < frame.rows(); row++) {
      frame.setLine(row, bar);
    }
  }
}
