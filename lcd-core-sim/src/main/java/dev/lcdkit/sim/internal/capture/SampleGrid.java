package dev.lcdkit.sim.internal.capture;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** Works out the sample period of a capture that does not state it, from the times it holds. */
public final class SampleGrid {
  /** Times are rounded to nanoseconds, so the gap between two may be out by one. */
  private static final double ROUNDING = 1.001;

  /** Any times at all lie near a grid this fine. */
  private static final double FINEST = 4;

  private static final int MOST_SAMPLES_IN_GAP = 100_000;

  private SampleGrid() {}

  /** Returns the longest period, in nanoseconds, of a grid on which all these times lie. */
  public static double periodOf(long[] times) {
    long[] gaps =
        IntStream.range(1, times.length)
            .mapToLong(i -> times[i] - times[i - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .distinct()
            .toArray();
    long exact = 0;
    for (long gap : gaps) {
      exact = BigInteger.valueOf(exact).gcd(BigInteger.valueOf(gap)).longValue();
    }
    if (exact == 0) {
      return 1;
    }
    // A period such as 24 MHz's 41.67 ns divides no gap exactly.
    for (int samples = 1; samples <= MOST_SAMPLES_IN_GAP; samples++) {
      if (gaps[0] <= samples * Math.max(FINEST, (double) exact)) {
        break;
      }
      double period = fit(gaps, (gaps[0] - ROUNDING) / samples, (gaps[0] + ROUNDING) / samples);
      if (period > 0) {
        return period;
      }
    }
    return (double) exact;
  }

  /** Narrows a range of periods gap by gap; returns 0 if some gap fits none of them. */
  private static double fit(long[] gaps, double shortest, double longest) {
    double low = shortest;
    double high = longest;
    for (long gap : gaps) {
      double fewest = Math.ceil((gap - ROUNDING) / high);
      double most = Math.floor((gap + ROUNDING) / low);
      if (fewest > most) {
        return 0;
      } else if (fewest == most) {
        low = Math.max(low, (gap - ROUNDING) / most);
        high = Math.min(high, (gap + ROUNDING) / most);
      }
    }
    return (low + high) / 2;
  }
}
