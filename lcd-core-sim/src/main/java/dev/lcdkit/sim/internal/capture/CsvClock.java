package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives each row of a CSV capture its time, from its first column or from its place. */
final class CsvClock {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:time(?:stamp)?)?[ _]?[\\[(]?([mµμunp]?s|(?:milli|micro|nano|pico|)seconds|samples?)?[])]?");
  private static final int LONGEST_TIME = 48;
  private static final BigDecimal LATEST = BigDecimal.valueOf(CaptureLimits.NANOS);
  private static final double ROWS = 0;
  private static final double UNSTATED = -1;
  private static final double SAMPLES = -2;

  private final TextLines lines;
  private final double samplePeriod;
  private final boolean counted;
  private final boolean fromSigrok;
  private BigDecimal unitNanos;
  private long rows;
  private long origin;
  private long last;

  /** The sample period that the file states outranks {@code givenPeriod}. */
  CsvClock(TextLines lines, CsvHeader header, OptionalDouble givenPeriod) {
    this.lines = lines;
    samplePeriod = header.samplePeriod.orElse(givenPeriod.orElse(0));
    double unit = header.timeLabel.isEmpty() ? ROWS : unitOf(header.timeLabel);
    counted = unit == ROWS;
    if ((counted || unit == SAMPLES) && samplePeriod == 0) {
      throw lines.error(SampleRate.missing());
    }
    fromSigrok =
        header.samplePeriod.isPresent()
            && (unit == UNSTATED || header.timeLabel.matches("(?i).*seconds"));
    if (unit == UNSTATED) {
      unit = fromSigrok ? sigrokUnit() : 1e9;
    }
    unitNanos = BigDecimal.valueOf(counted || unit == SAMPLES ? samplePeriod : unit);
  }

  static boolean isTimeLabel(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    return lower.matches("time.*|samples?|.*seconds") && LABEL.matcher(lower).matches();
  }

  private static double unitOf(String label) {
    Matcher matcher = LABEL.matcher(label.toLowerCase(Locale.ROOT));
    String unit = matcher.matches() ? matcher.group(1) : null;
    return switch (Objects.requireNonNullElse(unit, "")) {
      case "s", "seconds" -> 1e9;
      case "ms", "milliseconds" -> 1e6;
      case "us", "µs", "μs", "microseconds" -> 1e3;
      case "ns", "nanoseconds" -> 1;
      case "ps", "picoseconds" -> 1e-3;
      case "sample", "samples" -> SAMPLES;
      default -> UNSTATED;
    };
  }

  /** sigrok counts in the largest unit that is no longer than a sample. */
  private double sigrokUnit() {
    double unit = 1e9;
    while (unit > samplePeriod) {
      unit /= 1000;
    }
    return unit;
  }

  /** Returns the time of the next row. */
  long nanosOf(String firstField) {
    long nanos;
    if (counted) {
      nanos = bounded(BigDecimal.valueOf(rows).multiply(unitNanos));
    } else if (firstField.indexOf('T') > 0) {
      nanos = date(firstField);
    } else {
      nanos = number(firstField);
    }
    if (rows++ == 0) {
      // Times before a trigger are negative.
      origin = nanos < 0 || firstField.indexOf('T') > 0 ? nanos : 0;
    }
    if (nanos - origin < last) {
      throw lines.error("time runs backwards, to " + Quoted.of(firstField) + ". Sort the rows.");
    }
    last = nanos - origin;
    return last;
  }

  private long number(String field) {
    BigDecimal value;
    try {
      value = new BigDecimal(field.length() > LONGEST_TIME ? "" : field.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw noTime(field);
    }
    if (Math.abs((long) value.scale()) > LONGEST_TIME) {
      throw noTime(field);
    }
    if (rows == 0 && fromSigrok) {
      correctSigrokUnit(value.doubleValue());
    }
    // Exact, since a double cannot hold the nanoseconds of a Unix time.
    return bounded(value.multiply(unitNanos));
  }

  /**
   * libsigrok 0.5 starts at one period and adds it rounded down: 2 µs for a sample at 400 kHz. That
   * would make every wait seem a fifth shorter than it was.
   */
  private void correctSigrokUnit(double firstTime) {
    if (firstTime > 0 && firstTime == Math.floor(samplePeriod / unitNanos.doubleValue())) {
      unitNanos = BigDecimal.valueOf(samplePeriod / firstTime);
    }
  }

  private long date(String field) {
    try {
      Instant instant = OffsetDateTime.parse(field).toInstant();
      return bounded(BigDecimal.valueOf(Duration.between(Instant.EPOCH, instant).toNanos()));
    } catch (DateTimeException | ArithmeticException e) {
      throw noTime(field);
    }
  }

  private long bounded(BigDecimal nanos) {
    if (nanos.abs().compareTo(LATEST) > 0) {
      throw lines.error(CaptureLimits.TOO_LATE);
    }
    return nanos.setScale(0, RoundingMode.HALF_UP).longValue();
  }

  private FileException noTime(String field) {
    return lines.error(Quoted.of(field) + " is no time. Write a number such as 0.000125.");
  }
}
