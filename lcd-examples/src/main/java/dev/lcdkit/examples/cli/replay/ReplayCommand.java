package dev.lcdkit.examples.cli.replay;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.ConfigLoader;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Setting;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.OutputOptions;
import dev.lcdkit.examples.cli.common.Report;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.TerminalBackend;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcd replay}. */
@Command(
    name = "replay",
    description = "Plays a trace or a logic analyser's or simulator's capture into the emulator.")
public final class ReplayCommand implements Callable<Integer> {
  private static final String NOT_USED = "read|trace|(pins|keys)\\..*";
  private static final String ONLY_FOR_I2C = "bus|i2c\\..*";

  @Mixin private final ConfigOptions options = new ConfigOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "FILE",
      description =
          "A VCD, a sigrok .sr, or CSV from PulseView or Saleae Logic; - for standard input.")
  private @Nullable Path file;

  @Option(
      names = "--map",
      paramLabel = "LINE=CHANNEL,...",
      description = "Name the channels, as in rs=0,e=1,d4=2,d5=3,d6=4,d7=5 or sda=0,scl=1.")
  private List<String> map = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "STATE",
      description =
          "How the chip is at first: ready (default), 4bit (after a start-up) or power-on.")
  private @Nullable String start;

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "The analyser's rate, such as 24MHz, if the file does not state it.")
  private @Nullable String sampleRate;

  @Option(
      names = "--polls",
      paramLabel = "HOW",
      description =
          "How to take a poll of the busy flag: as recorded (default), or as waited, for a simulator with no display in it.")
  private String polls = "recorded";

  @Option(
      names = "--list",
      description =
          "Print each byte, decoded, and each I2C transfer, with its time; with --json, on standard error.")
  private boolean list;

  @Option(
      names = "--strict",
      description = "Exit with 1 if there was a violation, or a poll that nothing answered.")
  private boolean strict;

  @Option(names = "--paused", description = "In the terminal or the window, begin paused.")
  private boolean paused;

  private final Streams streams;

  public ReplayCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws InterruptedException {
    LcdConfig config = onEmulator(likeliestConfig());
    try (Replay replay = open(builder(config), config)) {
      if (replay.emulator().config().bus().isI2c()) {
        configWithout(NOT_USED); // Here a fault in the I2C keys does matter.
      }
      Report report = new Report(replay.emulator(), output, streams);
      if (isLive(config)) {
        new LiveReplay(replay, () -> finish(replay, report))
            .play(paused ? Playback.State.PAUSED : Playback.State.PLAYING);
      } else {
        playAtOnce(replay);
        finish(replay, report);
      }
      long faults = replay.emulator().snapshot().violationCount() + replay.unansweredPolls();
      return strict && faults > 0 ? 1 : 0;
    }
  }

  private Replay open(Replay.Builder builder, LcdConfig config) {
    return isLive(config) && isPipe()
        ? LiveView.awaitOpen(builder, config, name())
        : builder.open();
  }

  private boolean isStandardInput() {
    return requireNonNull(file).toString().equals("-");
  }

  private boolean isPipe() {
    return isStandardInput() || !Files.isRegularFile(requireNonNull(file));
  }

  private String name() {
    return isStandardInput() ? "standard input" : requireNonNull(file).toString();
  }

  /**
   * The wiring need not suit the size of the captured module, unless the capture is of I2C. Keys
   * that cannot be used give way to the usual backpack, with which any such capture opens.
   */
  private LcdConfig likeliestConfig() {
    try {
      return configWithout(NOT_USED);
    } catch (ConfigException e) {
      return configWithout(NOT_USED + "|" + ONLY_FOR_I2C).toBuilder()
          .set("i2c.address", "0x27")
          .build();
    }
  }

  private LcdConfig configWithout(String keys) {
    ConfigLoader loader = options.loader();
    for (Setting setting : LcdConfig.builder().build().settings()) {
      if (setting.key().matches(keys)) {
        loader.set(setting.key(), "", "replay");
      }
    }
    return loader.load();
  }

  private LcdConfig onEmulator(LcdConfig given) {
    String backend = given.backend().orElse("");
    if (!backend.matches("|sim|terminal|window|gpio")) {
      throw given
          .setting("backend")
          .reject("replay shows an emulator. Use sim, terminal or window.");
    }
    LcdConfig config =
        output.check(backend.equals("gpio") ? given.toBuilder().backend("").build() : given);
    String view =
        list || output.json()
            ? "sim"
            : config
                .backend()
                .orElseGet(() -> new TerminalBackend().isAvailable() ? "terminal" : "sim");
    if (paused && view.equals("sim")) {
      throw new UsageException(
          "--paused needs the live view. Add --set backend=terminal, without --list or --json.");
    }
    return config.toBuilder().backend(view).build();
  }

  private static boolean isLive(LcdConfig config) {
    return !config.backend().equals(Optional.of("sim"));
  }

  private Replay.Builder builder(LcdConfig config) {
    Replay.Builder builder =
        isStandardInput()
            ? Replay.builder(streams.in(), name())
            : Replay.builder(requireNonNull(file));
    builder.config(config).map(String.join(",", map));
    if (polls.equalsIgnoreCase("waited")) {
      builder.pollsWaited();
    } else if (!polls.equalsIgnoreCase("recorded")) {
      throw new UsageException(
          "--polls " + Quoted.of(polls) + " is no choice. Use recorded or waited.");
    }
    if (sampleRate != null) {
      builder.sampleRate(sampleRate);
    }
    if (start != null) {
      builder.start(startState(start));
    }
    return builder;
  }

  private static StartState startState(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "")) {
      case "ready" -> StartState.READY;
      case "4bit" -> StartState.READY_4BIT;
      case "poweron" -> StartState.POWER_ON;
      default ->
          throw new UsageException(
              "--start '" + name + "' is no state. Use ready, 4bit or power-on.");
    };
  }

  private void playAtOnce(Replay replay) {
    if (list) {
      PrintWriter out = output.json() ? streams.err() : streams.out();
      Listing.play(replay, out, isPipe() ? 1 : Listing.STEPS_PER_FLUSH);
    } else if (FileProgress.standardErrorIsTerminal()) {
      new FileProgress(streams.err(), LcdClock.system()).play(replay);
    } else {
      replay.play();
    }
  }

  private void finish(Replay replay, Report report) {
    replay.notes().forEach(streams::complain);
    replay.warnings().forEach(warning -> streams.complain("warning: " + warning));
    report.finish();
  }
}
