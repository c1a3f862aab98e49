package dev.lcdkit.examples.benchmark;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How much longer than an empty program it takes to open a display and show text. */
final class StartBenchmark {
  private static final int RUNS = 21;
  private static final double TARGET_MILLIS = 150;

  private static final double TARGET_TIMES = 2.5;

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
    String libraries = jarOf("lcd-api") + ":" + jarOf("lcd-core-sim");
    String everything = "lcd-examples/target/lcd.jar";
    List<String> print = List.of("./lcd", "print", "Temp 21.5°C");
    long[][] nanos = new long[5][RUNS];
    // The first run makes the archive of classes.
    time(print, "sim");
    for (int i = 0; i < RUNS; i++) {
      nanos[0][i] = time(Empty.class, libraries, "sim");
      nanos[1][i] = time(FirstText.class, libraries, "sim");
      nanos[2][i] = time(FirstText.class, everything, "sim");
      nanos[3][i] = time(FirstText.class, libraries, "");
      nanos[4][i] = time(print, "sim");
    }
    double[] millis =
        Arrays.stream(nanos).mapToDouble(runs -> Benchmarks.median(runs) / 1e6).toArray();
    System.out.printf(
        Locale.ROOT,
        "Empty JVM %.0f ms. First text takes %.0f ms more; from lcd.jar %.0f; with no backend named %.0f%n",
        millis[0],
        millis[1] - millis[0],
        millis[2] - millis[0],
        millis[3] - millis[0]);
    double times = millis[4] / millis[0];
    System.out.printf(
        Locale.ROOT, "./lcd print takes %.0f ms, %.2f times an empty JVM%n", millis[4], times);
    return millis[1] - millis[0] < TARGET_MILLIS && times <= TARGET_TIMES;
  }

  private static String jarOf(String module) {
    return module
        + "/target/"
        + module
        + "-"
        + Lcd.class.getPackage().getImplementationVersion()
        + ".jar";
  }

  private static long time(Class<?> program, String jars, String backend)
      throws IOException, InterruptedException {
    return time(Benchmarks.java("lcd-examples/target/test-classes:" + jars, program), backend);
  }

  private static long time(List<String> command, String backend)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LCD_BACKEND", backend);
    builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new AssertionError(command + " failed");
    }
    return System.nanoTime() - start;
  }
}
