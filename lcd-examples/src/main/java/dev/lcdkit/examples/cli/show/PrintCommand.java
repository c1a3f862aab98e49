package dev.lcdkit.examples.cli.show;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Frame;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.DisplayRun;
import dev.lcdkit.examples.cli.common.OutputOptions;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.screen.Overflow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lcd print}. */
@Command(
    name = "print",
    description = "Shows each argument as a row, or with - standard input as it arrives.")
public final class PrintCommand implements Callable<Integer> {
  @Mixin private final ConfigOptions options = new ConfigOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Spec private @Nullable CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "ROW",
      description = "The text of a row. On standard input, a form feed starts a new frame.")
  private List<String> rows = new ArrayList<>();

  @Option(
      names = "--row",
      paramLabel = "N",
      description =
          "Start at this row, from 0, and leave the others. With -, each line replaces it.")
  private @Nullable Integer row;

  @Option(names = "--clip", description = "Cut piped lines at the edge, where they would wrap.")
  private boolean clip;

  private final Streams streams;

  public PrintCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    refuseUnknownOptions();
    LcdConfig config = config();
    int lineHeight = config.textFont().orElse(Font.builtIn()).lineHeight();
    int height = config.size().rows() * Canvas.CELL_HEIGHT / lineHeight;
    String display =
        config.setting("size")
            + (config.textFont().isPresent() ? " with " + config.setting("text.font") : "");
    if (firstRow() < 0 || firstRow() >= height) {
      throw new UsageException(
          "There is no --row " + row + ": " + display + " has rows 0 to " + (height - 1) + ".");
    }
    if (rows.equals(List.of("-"))) {
      Overflow overflow = clip ? Overflow.CLIP : Overflow.WRAP;
      OptionalInt onlyRow = row == null ? OptionalInt.empty() : OptionalInt.of(row);
      DisplayRun.run(
          config, output, streams, run -> new PipePrinter(run, streams, overflow, onlyRow).run());
      return 0;
    }
    if (firstRow() + rows.size() > height) {
      throw new UsageException(
          rows.size()
              + " rows were given"
              + (row == null ? "" : " from --row " + row)
              + ", but "
              + display
              + " has "
              + height
              + ". Put quotes round a row that has spaces, or set a larger size.");
    }
    DisplayRun.run(config, output, streams, run -> showRows(run.lcd()));
    return 0;
  }

  /**
   * The other rows are left alone even if a shared file says to clear; only --set outranks that.
   */
  private LcdConfig config() {
    LcdConfig config = options.load();
    return row == null || config.setting("on-open").source().equals("--set")
        ? config
        : config.toBuilder().onOpen(OnOpen.KEEP).build();
  }

  private int firstRow() {
    return row == null ? 0 : row;
  }

  private void showRows(CharacterDisplay lcd) {
    lcd.edit(this::drawRows);
    if (!lcd.degraded().isEmpty()) {
      boolean couldLoadFont = lcd.config().size().isGraphic() && lcd.config().textFont().isEmpty();
      String end = couldLoadFont ? ". Set text.font to a font that has it, such as Unifont." : ".";
      streams.complain(
          lcd.degraded().stream()
              .map(each -> each.character() + " as " + each.shownAs())
              .collect(joining(", ", "For want of a glyph or a free slot, showing ", end)));
    }
  }

  private void drawRows(Frame frame) {
    for (int i = 0; i < rows.size(); i++) {
      frame.setLine(firstRow() + i, rows.get(i));
    }
  }

  /** "-5°C" is a row, but "--jsno" is a slip, unless it follows "--". */
  private void refuseUnknownOptions() {
    List<String> given = requireNonNull(command).commandLine().getParseResult().originalArgs();
    int afterDashes = given.contains("--") ? given.size() - 1 - given.indexOf("--") : 0;
    for (String argument : rows.subList(0, Math.max(0, rows.size() - afterDashes))) {
      if (argument.matches("--[A-Za-z]\\S*")) {
        throw new UsageException(
            "Unknown option '"
                + argument
                + "'. See 'lcd print --help', or put -- before it to show it as a row.");
      }
    }
  }
}
