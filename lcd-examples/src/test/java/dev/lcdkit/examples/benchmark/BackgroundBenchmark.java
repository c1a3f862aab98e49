package dev.lcdkit.examples.benchmark;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.sim.Snapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** What a {@code setLine} costs eight threads on a 100 kHz backpack, in each mode of updates. */
final class BackgroundBenchmark {
  private static final int WRITERS = 8;
  private static final int ROUNDS = 15;
  private static final int CALLS = 10;
  private static final double TARGET_RATIO = 200;

  /** 80 cells at four bytes of nine clocks. */
  private static final double FRAME_MILLIS = 80 * 4 * 9 / 100.0;

  private BackgroundBenchmark() {}

  /** Times in nanoseconds: of each call, and from a round's last call until the glass shows it. */
  @SuppressWarnings("ArrayRecordComponent") // Filled in place, and never compared.
  private record Result(long[] calls, long[] lags) {}

  static boolean run() throws Exception {
    Result immediate = measure(UpdateMode.IMMEDIATE);
    Result background = measure(UpdateMode.BACKGROUND);
    double ratio = Benchmarks.median(immediate.calls()) / Benchmarks.median(background.calls());
    double lag = Benchmarks.median(background.lags()) / 1e6;
    System.out.printf(
        Locale.ROOT,
        "Median setLine: immediate %.1f ms (longest %.0f), background %.1f µs (longest %.1f ms): %.0f times quicker%n"
            + "The last value is on the glass after %.1f ms (longest %.1f); two frames take %.1f%n",
        Benchmarks.median(immediate.calls()) / 1e6,
        longestMillis(immediate.calls()),
        Benchmarks.median(background.calls()) / 1e3,
        longestMillis(background.calls()),
        ratio,
        lag,
        longestMillis(background.lags()),
        2 * FRAME_MILLIS);
    return ratio >= TARGET_RATIO && lag <= 2 * FRAME_MILLIS;
  }

  private static double longestMillis(long[] nanos) {
    return Arrays.stream(nanos).max().orElseThrow() / 1e6;
  }

  private static Result measure(UpdateMode mode) throws Exception {
    LcdConfig config =
        LcdConfig.builder()
            .size(Size.CHAR_20X4)
            .bus(BusType.PCF8574)
            .updates(mode)
            .refresh(Duration.ZERO)
            .build();
    Recording wires = new Recording(0);
    Result result = new Result(new long[ROUNDS * WRITERS * CALLS], new long[ROUNDS]);
    ExecutorService pool = Executors.newFixedThreadPool(WRITERS);
    try (CharacterDisplay lcd = Lcd.open(config, wires)) {
      for (int round = 0; round < ROUNDS; round++) {
        List<Callable<Void>> writers = new ArrayList<>();
        for (int writer = 0; writer < WRITERS; writer++) {
          int first = (round * WRITERS + writer) * CALLS;
          writers.add(() -> write(lcd, result.calls(), first));
        }
        for (Future<Void> each : pool.invokeAll(writers)) {
          each.get();
        }
        String last = String.format(Locale.ROOT, "last of round %-6d", round);
        lcd.setLine(0, last);
        long written = lcd.clock().nanos();
        lcd.flush();
        result.lags()[round] = lcd.clock().nanos() - written;
        Snapshot glass = wires.judge(config, 0);
        if (!glass.rows().get(0).equals(last) || glass.violationCount() > 0) {
          throw new AssertionError("The waveform does not show the last value:\n" + glass);
        }
      }
    } finally {
      pool.shutdown();
    }
    return result;
  }

  /** Each call changes a whole row, and a writer rests for 5 ms between two. */
  private static Void write(CharacterDisplay lcd, long[] nanos, int first)
      throws InterruptedException {
    for (int call = first; call < first + CALLS; call++) {
      String row = Character.toString('A' + call % 26).repeat(20);
      long start = lcd.clock().nanos();
      lcd.setLine(first / CALLS % 4, row);
      nanos[call] = lcd.clock().nanos() - start;
      lcd.clock().sleep(Duration.ofMillis(5));
    }
    return null;
  }
}
