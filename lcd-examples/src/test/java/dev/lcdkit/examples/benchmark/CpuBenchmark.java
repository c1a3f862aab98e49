package dev.lcdkit.examples.benchmark;

import com.pi4j.Pi4J;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.gpio.GpioBackend;
import dev.lcdkit.widget.Animation;
import dev.lcdkit.widget.Marquee;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/** The share of one core that a whole JVM takes for a marquee at five steps a second, and idle. */
final class CpuBenchmark {
  private static final int WARM_UP_STEPS = 10_000;
  private static final Duration MEASURED = Duration.ofSeconds(30);
  private static final Duration STEP = Duration.ofMillis(200);

  private CpuBenchmark() {}

  static boolean run() throws IOException, InterruptedException {
    System.out.println("| Backend | Percent of a core: first 30 s | once compiled | idle |");
    boolean gpio = marqueeShare("gpio", List.of()) < 1;
    // The view needs a terminal that answers it.
    boolean terminal =
        marqueeShare(
                "terminal",
                List.of(
                    "tmux",
                    "-L",
                    "lcdkit-benchmark",
                    "-u",
                    "new-session",
                    "-d",
                    "-x",
                    "80",
                    "-y",
                    "24"))
            < 5;
    return gpio && terminal;
  }

  private static double marqueeShare(String backend, List<String> launcher)
      throws IOException, InterruptedException {
    Path result = Files.createTempFile("lcdkit-cpu", ".txt");
    try {
      List<String> command = new ArrayList<>(launcher);
      command.addAll(
          Benchmarks.java(
              System.getProperty("java.class.path"), Scrolling.class, backend, result.toString()));
      new ProcessBuilder(command).inheritIO().start().waitFor();
      for (int seconds = 0; seconds < 200 && Files.size(result) == 0; seconds++) {
        Thread.sleep(1000);
      }
      List<String> shares = Files.readAllLines(result);
      System.out.println("| " + backend + " | " + String.join(" | ", shares) + " |");
      // What is left when idle is the JVM's own housekeeping.
      return Double.parseDouble(shares.get(1)) - Double.parseDouble(shares.get(2));
    } finally {
      Files.delete(result);
    }
  }

  public static final class Scrolling {
    private Scrolling() {}

    public static void main(String[] args) throws IOException, InterruptedException {
      // Pi4J's mock pins log every write.
      LogManager.getLogManager().reset();
      Logger.getLogger("").setLevel(Level.OFF);
      LcdConfig config =
          LcdConfig.builder()
              .backend(args[0])
              .pin(Line.RS, 25)
              .pin(Line.E, 24)
              .dataPins(23, 17, 18, 22)
              .build();
      try (CharacterDisplay lcd = args[0].equals("gpio") ? onMockPins(config) : Lcd.open(config)) {
        String cold = scrolling(lcd);
        // Half an hour's steps in a hurry, so that the compiler has finished.
        Duration quick = Duration.ofMillis(2);
        try (Animation animation = marquee(lcd, quick).start()) {
          lcd.clock().sleep(quick.multipliedBy(WARM_UP_STEPS));
        }
        lcd.clock().sleep(Duration.ofSeconds(5));
        Files.write(Path.of(args[1]), List.of(cold, scrolling(lcd), shareOfACore(lcd)));
      }
      System.exit(0);
    }

    private static String scrolling(CharacterDisplay lcd) throws InterruptedException {
      try (Animation animation = marquee(lcd, STEP).start()) {
        return shareOfACore(lcd);
      }
    }

    private static Animation marquee(CharacterDisplay lcd, Duration step) {
      return Animation.of(
          lcd,
          step,
          Marquee.of("The quick brown fox jumps over the lazy dog")
              .withStep(step)
              .withPause(Duration.ZERO)
              .inRow(1));
    }

    private static CharacterDisplay onMockPins(LcdConfig config) {
      return Lcd.open(
          config,
          GpioBackend.using(
              Pi4J.newContextBuilder()
                  .noAutoDetect()
                  .add(MockDigitalOutputProvider.newInstance())
                  .build()));
    }

    static String shareOfACore(CharacterDisplay lcd) throws InterruptedException {
      Duration before = cpuTime();
      lcd.clock().sleep(MEASURED);
      return String.format(
          Locale.ROOT, "%.2f", 100.0 * cpuTime().minus(before).toNanos() / MEASURED.toNanos());
    }

    private static Duration cpuTime() {
      return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
  }
}
