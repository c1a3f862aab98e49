package dev.lcdkit.sim.internal.capture;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a sample rate as sigrok and people write it. */
public final class SampleRate {
  private static final String META = "META samplerate:";
  private static final Pattern RATE =
      Pattern.compile(
          "(\\d{1,13}(?:\\.\\d{1,12})?)\\h*([kmg]?)(?:hz|sa?/s)?", Pattern.CASE_INSENSITIVE);

  private SampleRate() {}

  /** Returns the period in nanoseconds of a rate such as "24 MHz"; empty if it is no rate. */
  public static OptionalDouble periodOf(String text) {
    Matcher rate = RATE.matcher(text.strip());
    if (!rate.matches()) {
      return OptionalDouble.empty();
    }
    double periodOfUnit =
        switch (rate.group(2).toLowerCase(Locale.ROOT)) {
          case "k" -> 1e6;
          case "m" -> 1e3;
          case "g" -> 1;
          default -> 1e9;
        };
    double period = periodOfUnit / Double.parseDouble(rate.group(1));
    return period <= 1e9 ? OptionalDouble.of(period) : OptionalDouble.empty();
  }

  /** Returns the period in the line that sigrok-cli prints as it converts a file; else empty. */
  static OptionalDouble announcedIn(String line) {
    return line.startsWith(META) ? periodOf(line.substring(META.length())) : OptionalDouble.empty();
  }

  /** Returns the error's advice for a file whose samples have no times. */
  static String missing() {
    return "the samples have no times, and no sample rate is stated. Give one, as in --sample-rate 24MHz.";
  }
}
