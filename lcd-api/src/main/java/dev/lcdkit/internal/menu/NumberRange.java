package dev.lcdkit.internal.menu;

import dev.lcdkit.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The values that a number may take. Its arithmetic is decimal, so that steps add up exactly. */
final class NumberRange {
  /** Drops what binary arithmetic leaves behind, as in 0.1 + 0.2. */
  private static final MathContext SIGNIFICANT = new MathContext(15);

  private static final BigDecimal MANY_STEPS = BigDecimal.valueOf(200);

  private final double lowest;
  private final double highest;
  private final BigDecimal min;
  private final BigDecimal max;
  private final BigDecimal step;
  private final int places;
  private final Text unit;

  NumberRange(double min, double max, double step, Text unit) {
    lowest = min;
    highest = max;
    this.min = decimal(min);
    this.max = decimal(max);
    this.step = decimal(step);
    this.unit = unit;
    places = Math.max(Math.max(0, this.step.scale()), Math.max(this.min.scale(), this.max.scale()));
  }

  private static BigDecimal decimal(double value) {
    // A float such as 0.1f arrives widened, with eight more digits that nobody meant.
    boolean widened = (float) value == value && Math.abs(value) < 1 << 16;
    BigDecimal exact =
        widened ? new BigDecimal(Float.toString((float) value)) : BigDecimal.valueOf(value);
    return exact.round(SIGNIFICANT).stripTrailingZeros();
  }

  private BigDecimal rounded(double value) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
  }

  Reading reading(double value) {
    if (!Double.isFinite(value)) {
      return Reading.UNKNOWN;
    }
    Text digits = Text.of(rounded(value).toPlainString());
    return new Reading(Text.of(digits, unit), digits);
  }

  boolean hasManySteps() {
    return max.subtract(min).compareTo(step.multiply(MANY_STEPS)) > 0;
  }

  /** Returns a value within the range, from any value at all. Past an end it stops, or wraps. */
  double moved(double from, int steps, boolean wraps) {
    if (!Double.isFinite(from)) {
      return from > 0 ? highest : lowest;
    }
    BigDecimal start = rounded(from);
    if (wraps && (steps > 0 ? start.compareTo(max) >= 0 : start.compareTo(min) <= 0)) {
      return steps > 0 ? lowest : highest;
    }
    BigDecimal index =
        start.subtract(min).divide(step, 0, steps > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
    BigDecimal to = min.add(index.add(BigDecimal.valueOf(steps)).multiply(step));
    return Math.max(lowest, Math.min(to.doubleValue(), highest));
  }

  double fraction(double value) {
    return (value - lowest) / (highest - lowest);
  }
}
