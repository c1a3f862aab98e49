package dev.lcdkit.examples.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Runs the benchmarks that are named, or all, and exits with 1 if one misses its target. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Map<String, Callable<Boolean>> all = new LinkedHashMap<>();
    all.put("peers", PeerBenchmark::run);
    all.put("background", BackgroundBenchmark::run);
    all.put("emulator", EmulatorBenchmark::run);
    all.put("start", StartBenchmark::run);
    all.put("memory", MemoryBenchmark::run);
    all.put("fonts", FontBenchmark::run);
    all.put("keys", KeysBenchmark::run);
    all.put("cpu", CpuBenchmark::run);
    List<String> names = args.length == 0 ? List.copyOf(all.keySet()) : List.of(args);
    if (!all.keySet().containsAll(names)) {
      System.err.println("The benchmarks are: " + String.join(", ", all.keySet()));
      System.exit(2);
    }
    boolean reached = true;
    for (String name : names) {
      boolean ok = all.get(name).call();
      System.out.println(name + (ok ? ": target reached\n" : ": TARGET MISSED\n"));
      reached &= ok;
    }
    System.exit(reached ? 0 : 1);
  }

  /** Returns the command that runs a program in a JVM like this one. */
  static List<String> java(String classPath, Class<?> program, String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.concat(Stream.of(java, "-cp", classPath, program.getName()), Arrays.stream(args))
        .toList();
  }

  static double median(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2.0;
  }
}
