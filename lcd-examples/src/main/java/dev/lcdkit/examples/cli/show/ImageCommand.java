package dev.lcdkit.examples.cli.show;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.DisplayRun;
import dev.lcdkit.examples.cli.common.OutputOptions;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Images;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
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
  @Mixin private final ConfigOptions options = new ConfigOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "FILE",
      description = "A PNG, JPEG, GIF or BMP of up to 64 MiB and 50 megapixels.")
  private @Nullable Path file;

  @Option(
      names = "--dither",
      description = "Show greys as a density of dots, which suits photographs.")
  private boolean dither;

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
    BufferedImage image = ImageFile.read(requireNonNull(file));
    DisplayRun.run(
        config,
        output,
        streams,
        run -> show(image, run.lcd().unwrap(GraphicDisplay.class).orElseThrow()));
    return 0;
  }

  private void show(BufferedImage image, GraphicDisplay display) {
    Canvas dots =
        dither
            ? Images.dither(image, display.width(), display.height())
            : Images.threshold(image, display.width(), display.height());
    display.draw(canvas -> canvas.copyFrom(dots));
  }
}
