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
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.TerminalBackend;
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
    description = "Plays a trace or a logic analyser's capture into the emulator.")
public final class ReplayCommand implements Callable<Integer> {
  private static final String NOT_USED = "read|trace|(pins|keys)\\..*";
  private static final String ONLY_FOR_I2C = "bus|i2c\\..*";

  @Mixin private final ConfigOptions options = new ConfigOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "FILE",
      description = "A VCD, a sigrok .sr, or CSV from PulseView or Saleae Logic.")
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
      names = "--list",
      description =
          "Print each byte, decoded, and each I2C transfer, with its time; with --json, on standard error.")
  private boolean list;

  @Option(names = "--strict", description = "Exit with 1 if there was a violation.")
  private boolean strict;

  @Option(names = "--paused", description = "On the terminal backend, begin paused.")
  private boolean paused;

  private final Streams streams;

  public ReplayCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws InterruptedException {
    LcdConfig config = onEmulator(likeliestConfig());
    try (Replay replay = builder(config).open()) {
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
      return strict && replay.emulator().snapshot().violationCount() > 0 ? 1 : 0;
    }
  }

  /** The wiring need not suit the size of the captured module, unless the capture is of I2C. */
  private LcdConfig likeliestConfig() {
    try {
      return configWithout(NOT_USED);
    } catch (ConfigException e) {
      return configWithout(NOT_USED + "|" + ONLY_FOR_I2C);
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
    if (!backend.matches("|sim|terminal|gpio")) {
      throw given.setting("backend").reject("replay shows an emulator. Use sim or terminal.");
    }
    LcdConfig config =
        output.check(backend.equals("gpio") ? given.toBuilder().backend("").build() : given);
    boolean live =
        !list
            && !output.json()
            && config
                .backend()
                .map("terminal"::equals)
                .orElseGet(() -> new TerminalBackend().isAvailable());
    if (paused && !live) {
      throw new UsageException(
          "--paused needs the live view. Add --set backend=terminal, without --list or --json.");
    }
    return config.toBuilder().backend(live ? "terminal" : "sim").build();
  }

  private static boolean isLive(LcdConfig config) {
    return config.backend().equals(Optional.of("terminal"));
  }

  private Replay.Builder builder(LcdConfig config) {
    Replay.Builder builder =
        Replay.builder(requireNonNull(file)).config(config).map(String.join(",", map));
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
      Listing.play(replay, output.json() ? streams.err() : streams.out());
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
