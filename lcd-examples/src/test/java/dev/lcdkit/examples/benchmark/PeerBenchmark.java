package dev.lcdkit.examples.benchmark;

import com.diozero.devices.HD44780Lcd;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.state.Violation;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** lcdkit and diozero side by side on a 20x4, in real time. */
final class PeerBenchmark {
  private static final int WARM_UP_FRAMES = 20;
  private static final int FRAMES = 60;

  private PeerBenchmark() {}

  private record Result(double millis, Snapshot screen) {
    String verdict() {
      return screen.violationCount() == 0
          ? "none"
          : screen.violationCount()
              + " "
              + screen.violations().stream().map(Violation::kind).distinct().toList();
    }
  }

  /** Returns whether every target was reached with a clean waveform. */
  static boolean run() throws InterruptedException {
    System.out.println(
        "| Median ms a frame | diozero | lcdkit | Ratio | Target | lcdkit, row by row | diozero's violations | lcdkit's violations |");
    return Stream.of(
            compare("4-bit, full", BusType.FOUR_BIT, 0, PeerBenchmark::full, 3.6),
            compare("4-bit, dashboard", BusType.FOUR_BIT, 0, PeerBenchmark::dashboard, 40),
            compare(
                "4-bit at 2 µs a write, full", BusType.FOUR_BIT, 2_000, PeerBenchmark::full, 3.2),
            compare("PCF8574, full", BusType.PCF8574, 0, PeerBenchmark::full, 2.7),
            compare("PCF8574, dashboard", BusType.PCF8574, 0, PeerBenchmark::dashboard, 30))
        .allMatch(Boolean::booleanValue);
  }

  private static List<String> full(int frame) {
    return IntStream.range(0, 4)
        .mapToObj(row -> Character.toString('A' + (frame + row) % 26).repeat(20))
        .toList();
  }

  /** Two cells change, on different rows. */
  private static List<String> dashboard(int frame) {
    return List.of(
        "Time  12:00:0" + frame % 10 + "      ",
        "Temp  21.5 C        ",
        "Load  0." + frame % 7 + "           ",
        "Disk  71 %          ");
  }

  private static boolean compare(
      String name, BusType bus, long nanosPerLine, IntFunction<List<String>> frames, double target)
      throws InterruptedException {
    LcdConfig config = LcdConfig.builder().size(Size.CHAR_20X4).bus(bus).build();
    Recording theirs = new Recording(nanosPerLine);
    IntConsumer port =
        bus.isI2c()
            ? value -> theirs.write(new byte[] {(byte) value}, 1)
            : value -> theirs.write(BackpackPort.levelsOf(value));
    theirs.clock().sleep(Duration.ofMillis(50));
    port.accept(0);
    HD44780Lcd diozero = new HD44780Lcd(new BackpackPort(port), 20, 4);
    theirs.clock().sleep(Duration.ofMillis(5));
    Result peer =
        measure(
            theirs,
            config,
            frames,
            rows -> rowByRow(rows, diozero::setText),
            theirs.clock().nanos());

    Result framed =
        measureOurs(
            config,
            nanosPerLine,
            frames,
            (lcd, rows) -> lcd.draw(frame -> rowByRow(rows, frame::setLine)));
    Result byRow =
        measureOurs(config, nanosPerLine, frames, (lcd, rows) -> rowByRow(rows, lcd::setLine));
    double ratio = peer.millis() / framed.millis();
    Result worse = byRow.screen().violationCount() > 0 ? byRow : framed;
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %s | %.2f | %s | %s |%n",
        name,
        peer.millis(),
        framed.millis(),
        ratio,
        target,
        byRow.millis(),
        peer.verdict(),
        worse.verdict());
    return ratio >= target && worse.screen().violationCount() == 0;
  }

  private static void rowByRow(List<String> rows, BiConsumer<Integer, String> setRow) {
    for (int row = 0; row < rows.size(); row++) {
      setRow.accept(row, rows.get(row));
    }
  }

  private static Result measureOurs(
      LcdConfig config,
      long nanosPerLine,
      IntFunction<List<String>> frames,
      BiConsumer<CharacterDisplay, List<String>> show) {
    Recording wires = new Recording(nanosPerLine);
    try (CharacterDisplay lcd = Lcd.open(config, wires)) {
      return measure(wires, config, frames, rows -> show.accept(lcd, rows), 0);
    }
  }

  private static Result measure(
      Recording wires,
      LcdConfig config,
      IntFunction<List<String>> frames,
      Consumer<List<String>> show,
      long judgeFrom) {
    List<List<String>> all = IntStream.range(0, WARM_UP_FRAMES + FRAMES).mapToObj(frames).toList();
    long[] nanos = new long[all.size()];
    for (int frame = 0; frame < nanos.length; frame++) {
      long start = wires.clock().nanos();
      show.accept(all.get(frame));
      nanos[frame] = wires.clock().nanos() - start;
    }
    Snapshot screen = wires.judge(config, judgeFrom);
    if (!screen.rows().equals(all.get(all.size() - 1))) {
      throw new AssertionError("The waveform does not show the last frame:\n" + screen);
    }
    return new Result(
        Benchmarks.median(Arrays.copyOfRange(nanos, WARM_UP_FRAMES, nanos.length)) / 1e6, screen);
  }
}
