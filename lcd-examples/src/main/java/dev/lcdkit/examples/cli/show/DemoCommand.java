package dev.lcdkit.examples.cli.show;

import static java.util.stream.Collectors.joining;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.DisplayRun;
import dev.lcdkit.examples.cli.common.KeyScript;
import dev.lcdkit.examples.cli.common.KeysOption;
import dev.lcdkit.examples.cli.common.OutputOptions;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.examples.demo.Demo;
import dev.lcdkit.examples.demo.Demos;
import dev.lcdkit.guice.LcdModule;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.LcdClock;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcd demo}. */
@Command(name = "demo", description = "Runs a demo, or with no name a tour of them.")
public final class DemoCommand implements Callable<Integer> {
  private static final int FRAMES_PRINTED = 4;

  @Mixin private final ConfigOptions options = new ConfigOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final KeysOption keys = new KeysOption();

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of: ${COMPLETION-CANDIDATES}.")
  private @Nullable String name;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Stop after N frames (of each demo, on a tour).")
  private @Nullable Long frames;

  private final Streams streams;

  public DemoCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (frames != null && frames < 1) {
      throw new UsageException("--frames " + frames + " shows nothing. Give 1 or more.");
    }
    Demos chosen = name == null ? null : find(name);
    boolean needsDots = chosen != null && chosen.needs() == Demos.Needs.DOTS;
    LcdConfig config = options.load(needsDots ? Map.of("size", "128x64") : Map.of());
    if (chosen != null && !chosen.needs().areMetBy(config)) {
      throw needsDots
          ? config
              .setting("size")
              .reject("the demo " + chosen + " draws dots. Add --set size=128x64.")
          : config
              .setting("controller")
              .reject(
                  "the demo "
                      + chosen
                      + " sends raw instructions, which lcdkit does not offer for this chip. Choose another demo.");
    }
    KeyScript script = keys.script(config).orElse(null);
    if (script != null && chosen == null) {
      throw new UsageException("--keys needs one demo, not the tour. Name it, as in demo radio.");
    }
    DisplayRun.run(config, output, streams, run -> play(run, chosen, script));
    return 0;
  }

  private static Demos find(String name) {
    return Arrays.stream(Demos.values())
        .filter(demo -> demo.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    Arrays.stream(Demos.values())
                        .map(demo -> String.format("  %-10s %s", demo, demo.summary()))
                        .collect(
                            joining(
                                "\n", "There is no demo '" + name + "'. The choices are:\n", ""))));
  }

  private void play(DisplayRun run, @Nullable Demos chosen, @Nullable KeyScript script)
      throws IOException, InterruptedException {
    CharacterDisplay lcd = run.lcd();
    Injector injector = Guice.createInjector(LcdModule.of(lcd));
    if (chosen != null) {
      Demo demo = injector.getInstance(chosen.type());
      boolean sampled = frames == null && run.isHeadless();
      long count = frames != null ? frames : sampled ? demo.length() : Long.MAX_VALUE;
      if (script != null) {
        run(
            run,
            demo,
            shown -> {
              if (shown == 1) {
                script.start(lcd, sampled ? run::printGlass : () -> {});
              }
              return sampled ? !script.isOver() : shown < count;
            });
      } else {
        run(run, demo, count, sampled ? Math.max(1, count / FRAMES_PRINTED) : Long.MAX_VALUE);
      }
      return;
    }
    List<Demos> tour =
        Arrays.stream(Demos.values())
            .filter(each -> each.needs() != Demos.Needs.KEYS)
            .filter(each -> each.needs().areMetBy(lcd.config()))
            .toList();
    for (Demos each : tour) {
      if (each != tour.get(0)) {
        run.printGlass();
        tidy(lcd);
      }
      Demo demo = injector.getInstance(each.type());
      Optional<Emulator> cleanSoFar =
          lcd.unwrap(Emulator.class).filter(emulator -> emulator.snapshot().violationCount() == 0);
      run(run, demo, frames != null ? frames : demo.length(), Long.MAX_VALUE);
      if (each.causesViolations()) {
        // At the end of a tour they would look like a fault.
        cleanSoFar.ifPresent(Emulator::clearViolations);
      }
    }
  }

  private static void run(DisplayRun run, Demo demo, long count, long printEvery)
      throws IOException, InterruptedException {
    run(
        run,
        demo,
        shown -> {
          // The last frame is printed with the report.
          if (shown % printEvery == 0 && count - shown >= printEvery) {
            run.printGlass();
          }
          return shown < count;
        });
  }

  /** After each frame, {@code goOn} is told how many have been shown. */
  private static void run(DisplayRun run, Demo demo, LongPredicate goOn)
      throws IOException, InterruptedException {
    LcdClock clock = run.lcd().clock();
    long due = clock.nanos();
    boolean more = true;
    for (long frame = 0; more; frame++) {
      long shown = frame;
      run.attempt(unused -> demo.show(shown));
      more = goOn.test(frame + 1);
      // A late frame moves the schedule, so that a slow bus causes no burst afterwards.
      due = Math.max(due + demo.period().toNanos(), clock.nanos());
      clock.sleepUntil(due);
    }
  }

  /** Undoes whatever the last demo may have left. */
  private static void tidy(CharacterDisplay lcd) {
    lcd.edit(
        frame -> {
          lcd.clear();
          lcd.setAutoscroll(false);
          lcd.setOverflow(Overflow.WRAP);
          lcd.setCursorStyle(CursorStyle.HIDDEN);
        });
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Demos.values()).map(Demos::toString).iterator();
    }
  }
}
