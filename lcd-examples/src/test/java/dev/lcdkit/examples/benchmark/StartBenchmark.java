package dev.lcdkit.examples.benchmark;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import java.io.IOException;
import java.util.Locale;

/** How much longer than an empty program it takes to open a display and show text. */
final class StartBenchmark {
  private static final int RUNS = 21;
  private static final double TARGET_MILLIS = 150;

  private StartBenchmark() {}

  public static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }

  public static final class FirstText {
    private FirstText() {}

    public static void main(String[] args) {
      try (CharacterDisplay lcd = Lcd.open()) {
        lcd.setLine(0, "Temp 21.5°C");
      }
    }
  }

  static boolean run() throws IOException, InterruptedException {
    long[] empty = new long[RUNS];
    long[] named = new long[RUNS];
    long[] unnamed = new long[RUNS];
    for (int i = 0; i < RUNS; i++) {
      empty[i] = time(Empty.class, "sim");
      named[i] = time(FirstText.class, "sim");
      unnamed[i] = time(FirstText.class, "");
    }
    double base = Benchmarks.median(empty) / 1e6;
    double extra = Benchmarks.median(named) / 1e6 - base;
    System.out.printf(
        Locale.ROOT,
        "Empty JVM %.0f ms; first text takes %.0f ms more with backend=sim, %.0f ms more with no backend named%n",
        base,
        extra,
        Benchmarks.median(unnamed) / 1e6 - base);
    return extra < TARGET_MILLIS;
  }

  private static long time(Class<?> program, String backend)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(Benchmarks.java(program));
    builder.environment().put("LCD_BACKEND", backend);
    builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new AssertionError(program + " failed");
    }
    return System.nanoTime() - start;
  }
}
