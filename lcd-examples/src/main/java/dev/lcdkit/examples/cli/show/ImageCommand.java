package dev.lcdkit.examples.cli.show;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.DisplayRun;
import dev.lcdkit.examples.cli.common.OutputOptions;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Images;
import dev.lcdkit.graphics.Images.Foreground;
import dev.lcdkit.internal.files.Quoted;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcd image}. */
@Command(
    name = "image",
    description = "Fits a picture to the graphic display: dark is lit, transparent is not.")
public final class ImageCommand implements Callable<Integer> {
  private static final Pattern LEVEL = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(%?)");

  @Mixin private final ConfigOptions options = new ConfigOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "FILE",
      description = "A PNG, JPEG, GIF or BMP of up to 64 MiB and 50 megapixels, or an XBM or PBM.")
  private @Nullable Path file;

  @Option(
      names = "--dither",
      description = "Show greys as a density of dots, which suits photographs.")
  private boolean dither;

  @Option(names = "--invert", description = "Light what is light.")
  private boolean invert;

  @Option(names = "--opaque", description = "Light what is opaque, whatever its colour.")
  private boolean opaque;

  @Option(
      names = "--threshold",
      paramLabel = "LEVEL",
      description = "Where lit meets unlit, from 0 (black) to 1 (white). The default is 0.5.")
  private @Nullable String threshold;

  private final Streams streams;

  public ImageCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    LcdConfig config = options.load(Map.of("size", "128x64"));
    if (!config.size().isGraphic()) {
      throw config
          .setting("size")
          .reject("a picture needs a graphic display. Add --set size=128x64.");
    }
    Foreground foreground = foreground();
    double level = level();
    BufferedImage image = ImageFile.read(requireNonNull(file), streams::complain);
    DisplayRun.run(
        config,
        output,
        streams,
        run ->
            show(image, run.lcd().unwrap(GraphicDisplay.class).orElseThrow(), foreground, level));
    return 0;
  }

  private Foreground foreground() {
    if (invert && opaque) {
      throw new UsageException("--opaque takes no notice of colour. Leave out it or --invert.");
    }
    return opaque ? Foreground.OPAQUE : invert ? Foreground.LIGHT : Foreground.DARK;
  }

  private double level() {
    if (threshold == null) {
      return 0.5;
    } else if (dither) {
      throw new UsageException("--dither has no threshold. Leave out it or --threshold.");
    }
    Matcher number = LEVEL.matcher(threshold.strip().replace(',', '.'));
    double level =
        number.matches()
            ? Double.parseDouble(number.group(1)) / (number.group(2).isEmpty() ? 1 : 100)
            : Double.NaN;
    if (!(level <= 1)) {
      throw new UsageException(
          "--threshold is from 0 (black) to 1 (white), such as 0.7 or 70%, not "
              + Quoted.of(threshold)
              + ".");
    }
    return level;
  }

  private void show(
      BufferedImage image, GraphicDisplay display, Foreground foreground, double level) {
    Canvas dots =
        dither
            ? Images.dither(image, display.width(), display.height(), foreground)
            : Images.threshold(image, display.width(), display.height(), level, foreground);
    if (dots.equals(new Canvas(dots.width(), dots.height()))) {
      streams.complain("'" + file + "' lights no dot. " + cure(foreground));
    }
    display.draw(canvas -> canvas.copyFrom(dots));
  }

  private static String cure(Foreground foreground) {
    return switch (foreground) {
      case DARK ->
          "If it is light, add --invert, or --opaque for an icon; if pale or thin, raise --threshold.";
      case LIGHT -> "If it is dark, leave out --invert; if dim or thin, lower --threshold.";
      case OPAQUE -> "It is transparent, or nearly: lower --threshold.";
    };
  }
}
