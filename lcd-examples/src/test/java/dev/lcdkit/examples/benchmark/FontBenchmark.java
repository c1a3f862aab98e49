package dev.lcdkit.examples.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.graphics.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The time and heap that a new JVM takes to load Debian's Unifont and measure a first text. */
final class FontBenchmark {
  private static final List<String> FILES =
      List.of("/usr/share/unifont/unifont.hex", "/usr/share/fonts/X11/misc/unifont.pcf.gz");
  private static final int RUNS = 11;
  private static final double TARGET_MILLIS = 300;
  private static final double TARGET_MEGABYTES = 10;

  private FontBenchmark() {}

  public static final class Load {
    private Load() {}

    public static void main(String[] args) {
      long heap = MemoryBenchmark.heapInUse();
      long start = System.nanoTime();
      Font font = Font.load(Path.of(args[0]));
      int width = font.width("液晶顯示器");
      long nanos = System.nanoTime() - start;
      heap = MemoryBenchmark.heapInUse() - heap;
      if (width != 5 * font.lineHeight()) {
        throw new AssertionError("This is not Unifont");
      }
      System.out.print(nanos + " " + heap);
    }
  }

  static boolean run() throws IOException, InterruptedException {
    boolean reached = true;
    for (String file : FILES) {
      if (!Files.exists(Path.of(file))) {
        System.out.println("No " + file + ". Install unifont and xfonts-unifont.");
        return false;
      }
      long[] nanos = new long[RUNS];
      long[] bytes = new long[RUNS];
      for (int i = 0; i < RUNS; i++) {
        String[] figures = load(file).split(" ", -1);
        nanos[i] = Long.parseLong(figures[0]);
        bytes[i] = Long.parseLong(figures[1]);
      }
      double millis = Benchmarks.median(nanos) / 1e6;
      double megabytes = Benchmarks.median(bytes) / 1e6;
      System.out.printf(Locale.ROOT, "%s: %.0f ms, and keeps %.1f MB%n", file, millis, megabytes);
      reached &= millis < TARGET_MILLIS && megabytes < TARGET_MEGABYTES;
    }
    return reached;
  }

  /** A heap no larger than the target shows that loading never needs more, even for a moment. */
  private static String load(String file) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(Benchmarks.java(System.getProperty("java.class.path"), Load.class, file));
    command.addAll(1, List.of("-XX:+UseSerialGC", "-Xmx10m"));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new AssertionError(output);
    }
    return output;
  }
}
