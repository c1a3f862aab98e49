package dev.lcdkit.examples.cli.show;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.DisplayRun;
import dev.lcdkit.examples.cli.common.KeyScript;
import dev.lcdkit.examples.cli.common.KeysOption;
import dev.lcdkit.examples.cli.common.OutputOptions;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.menu.Chooser;
import dev.lcdkit.terminal.internal.jvm.ScriptPrompt;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcd choose}. */
@Command(
    name = "choose",
    description = "Shows a list, and prints the item chosen. The status is 1 if none is.")
public final class ChooseCommand implements Callable<Integer> {
  private static final Duration NAP = Duration.ofMillis(20);

  @Mixin private final ConfigOptions options = new ConfigOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final KeysOption keys = new KeysOption();

  @Option(names = "--title", paramLabel = "TEXT", description = "Head the list with this.")
  private String title = "";

  @Parameters(
      arity = "1..*",
      paramLabel = "ITEM",
      description = "A row of the list. With -, each line of standard input is one.")
  private List<String> items = new ArrayList<>();

  private final Streams streams;
  private @Nullable String chosen;

  public ChooseCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (items.equals(List.of("-"))) {
      items = pipedItems();
    }
    items.forEach(ChooseCommand::refuseEscapes);
    // A list left on the glass would seem to be waiting still, and a window would hold the script.
    LcdConfig config = options.load(output.wantsGlass() ? Map.of() : Map.of("on-close", "clear"));
    KeyScript script = keys.script(config).orElse(null);
    try (ScriptPrompt prompt = ScriptPrompt.open()) {
      DisplayRun.run(config, output, streams, run -> ask(run, script));
    }
    if (chosen != null && !output.json()) {
      streams.out().println(chosen);
    }
    return chosen != null ? 0 : 1;
  }

  private List<String> pipedItems() throws IOException {
    TextFile input = TextFile.read("standard input", streams.in());
    List<String> lines = input.untrimmedLines();
    List<String> found =
        IntStream.range(0, lines.size())
            .mapToObj(index -> input.requireDecoded(index + 1, lines.get(index)))
            .filter(line -> !line.isBlank())
            .toList();
    if (found.isEmpty()) {
      throw new UsageException("Standard input has nothing to choose from. Give an item a line.");
    }
    return found;
  }

  /** An item is printed exactly, so it cannot be made harmless on the way out. */
  private static void refuseEscapes(String item) {
    String text = item.replace('\t', ' ');
    if (!Streams.harmless(text).equals(text)) {
      throw new UsageException("The item '" + item + "' holds a control character. Take it out.");
    }
  }

  private void ask(DisplayRun run, @Nullable KeyScript script) throws InterruptedException {
    CharacterDisplay lcd = run.lcd();
    run.keepOutputForAnswer();
    if (run.isHeadless() && script == null) {
      throw new UsageException(
          "Nobody can press a key on backend sim. Give them, as in --keys down,select, or run this"
              + " in a terminal, or add --set backend=window.");
    }
    try (Chooser chooser = new Chooser(lcd, title, items)) {
      if (script != null) {
        script.start(lcd, () -> {});
      }
      while (chooser.isOpen()) {
        if (script != null && script.isOver() && run.isHeadless()) {
          streams.complain("--keys ended before a choice. End them with select, or with back.");
          return;
        }
        lcd.clock().sleep(NAP);
      }
      chosen = chooser.chosen().orElse(null);
      if (chosen != null) {
        run.addToJson("chosen", chosen);
      }
    }
  }
}
