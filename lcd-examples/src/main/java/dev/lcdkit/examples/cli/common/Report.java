package dev.lcdkit.examples.cli.common;

import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.picture.GifRecorder;
import dev.lcdkit.sim.picture.Png;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** How a command on an emulator ends: the glass or JSON, the violations, and any pictures. */
public final class Report {
  private static final int MOST_LISTED = 10;

  private final Emulator emulator;
  private final OutputOptions options;
  private final Streams streams;
  private final @Nullable GifRecorder recorder;
  final Map<String, String> answers = new ConcurrentSkipListMap<>();
  volatile boolean answersOnly;

  /** Starts to watch an emulator. Make it before the run, so that a GIF has all of it. */
  public Report(Emulator emulator, OutputOptions options, Streams streams) {
    this.emulator = emulator;
    this.options = options;
    this.streams = streams;
    recorder = options.gif == null ? null : GifRecorder.start(emulator);
  }

  /**
   * Prints the glass as it is now, unless JSON is wanted or the terminal or the window shows it.
   */
  public void printGlass() {
    if (!options.json
        && !List.of("terminal", "window").contains(emulator.config().backend().orElse(""))) {
      streams.out().println(emulator.snapshot());
    }
  }

  /** Saves the pictures, then prints the last screen of a recording. */
  public void finish() {
    finish(emulator.snapshot().backlightColor());
  }

  /**
   * As the other, for a program whose wish for a colour is known before any chip has rounded it.
   */
  void finish(Rgb askedColor) {
    Snapshot last = emulator.snapshot();
    if (options.png != null) {
      Png.save(last, options.png);
    }
    if (recorder != null && options.gif != null) {
      try (recorder) {
        recorder.save(options.gif);
      }
    }
    if (options.json) {
      streams.out().println(Json.of(last, askedColor, answers));
      return;
    }
    if (answersOnly) {
      return;
    }
    printGlass();
    last.violations().stream().limit(MOST_LISTED).forEach(streams.out()::println);
    if (last.violationCount() > MOST_LISTED) {
      streams
          .out()
          .println(last.violationCount() + " violations in all; --json lists more of them.");
    }
  }
}
