package dev.lcdkit.examples.benchmark;

import com.sun.management.ThreadMXBean;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Frame;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.sim.Emulator;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The driver and the pin-level emulator together, checker on: time for each byte of a 20x4. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class EmulatorBenchmark {
  private static final int CELLS = 80;
  private static final List<String> ROWS = List.of("Temp 21.5 C Load 0.3", "0123456789abcdefghij");

  @Param({"4bit", "8bit", "pcf8574"})
  public String bus;

  private CharacterDisplay lcd;
  private int frames;

  private void paint(Frame frame) {
    for (int row = 0; row < 4; row++) {
      frame.setLine(row, ROWS.get((frames + row) & 1));
    }
  }

  /** Returns whether every bus runs 200 times faster than the chip, without allocating by byte. */
  static boolean run() throws RunnerException {
    boolean reached = true;
    System.out.println(
        "| Bus | ns a byte | Real ns a byte | Times faster | Bytes allocated a frame"
            + " | More for each byte sent |");
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(EmulatorBenchmark.class.getName())
        .addProfiler(GCProfiler.class)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    for (RunResult result : new Runner(options.build()).run()) {
      String bus = result.getParams().getParam("bus");
      // A typical chip with no wait to spare, or four bytes on a 100 kHz wire.
      double real = bus.equals("pcf8574") ? 360_000 : 37_000;
      double nanos = result.getPrimaryResult().getScore();
      double allocated = result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
      double byByte = allocatedByByte(bus);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f ± %.0f | %.0f | %.0f | %.0f | %.2f |%n",
          bus,
          nanos,
          result.getPrimaryResult().getScoreError(),
          real,
          real / nanos,
          allocated * CELLS,
          byByte);
      reached &= real / nanos >= 200 && byByte < 0.1;
    }
    return reached;
  }

  /** Sets each frame twice: the same calls both times, but the second sends nothing. */
  private static double allocatedByByte(String bus) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    EmulatorBenchmark benchmark = new EmulatorBenchmark();
    benchmark.bus = bus;
    benchmark.open();
    long[] more = new long[10_001];
    try (CharacterDisplay lcd = benchmark.lcd) {
      for (int i = 0; i < 2 * more.length; i++) {
        boolean changed = i % 2 == 0;
        benchmark.frames += changed ? 1 : 0;
        long before = threads.getCurrentThreadAllocatedBytes();
        lcd.edit(benchmark::paint);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        more[i / 2] += changed ? allocated : -allocated;
      }
    }
    return Benchmarks.median(more) / CELLS;
  }

  @Setup
  public void open() {
    lcd = Lcd.open(LcdConfig.builder().backend("sim").size(Size.CHAR_20X4).set("bus", bus).build());
    fullFrame();
    if (Emulator.of(lcd).measure(this::fullFrame).dataBytes() != CELLS) {
      throw new AssertionError("A frame must change every cell");
    }
  }

  @Benchmark
  @OperationsPerInvocation(CELLS)
  public void fullFrame() {
    frames++;
    lcd.edit(this::paint);
  }

  @TearDown
  public void check() {
    if (Emulator.of(lcd).snapshot().violationCount() > 0) {
      throw new AssertionError(Emulator.of(lcd).snapshot().violations().get(0));
    }
  }
}
