package dev.lcdkit.graphics;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.graphics.Images.Foreground;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.util.Arrays;

/** An image as brightness from 0 (black) to 1 (white), with its foreground black on white. */
final class Brightness {
  private static final int OPAQUE = 255;
  private static final int WHITE = 255_000;

  private Brightness() {}

  /** Returns rows of brightness, each dot the mean of the pixels that it covers. */
  static float[][] fitted(BufferedImage image, int width, int height, Foreground foreground) {
    requireNonNull(image, "image");
    requireNonNull(foreground, "foreground");
    double scale = Math.min((double) width / image.getWidth(), (double) height / image.getHeight());
    int across = (int) Math.max(1, Math.round(image.getWidth() * scale));
    int down = (int) Math.max(1, Math.round(image.getHeight() * scale));
    float[][] rows = new float[height][width];
    for (float[] row : rows) {
      Arrays.fill(row, 1);
    }
    for (int y = 0; y < down; y++) {
      Span ys = Span.of(y, down, image.getHeight());
      for (int x = 0; x < across; x++) {
        Span xs = Span.of(x, across, image.getWidth());
        rows[(height - down) / 2 + y][(width - across) / 2 + x] = mean(image, xs, ys, foreground);
      }
    }
    return rows;
  }

  /** The pixels under one dot, along one axis: at least one. */
  private record Span(int from, int to) {
    static Span of(int dot, int dots, int pixels) {
      int from = (int) ((long) dot * pixels / dots);
      return new Span(from, Math.max(from + 1, (int) ((dot + 1L) * pixels / dots)));
    }
  }

  private static float mean(BufferedImage image, Span xs, Span ys, Foreground foreground) {
    long darkness = 0;
    for (int y = ys.from(); y < ys.to(); y++) {
      for (int x = xs.from(); x < xs.to(); x++) {
        darkness += darkness(image, x, y, foreground);
      }
    }
    double pixels = (double) (xs.to() - xs.from()) * (ys.to() - ys.from());
    return (float) (1 - (double) darkness / pixels / WHITE / OPAQUE);
  }

  private static long darkness(BufferedImage image, int x, int y, Foreground foreground) {
    int argb = image.getRGB(x, y);
    int luma =
        isPlainGrey(image.getColorModel())
            ? greyLevel(image, x, y)
            : 299 * (argb >> 16 & 0xFF) + 587 * (argb >> 8 & 0xFF) + 114 * (argb & 0xFF);
    long ink =
        switch (foreground) {
          case DARK -> WHITE - luma;
          case LIGHT -> luma;
          case OPAQUE -> WHITE;
        };
    return ink * (argb >>> 24);
  }

  private static boolean isPlainGrey(ColorModel model) {
    return model instanceof ComponentColorModel
        && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
  }

  /** getRGB takes grey samples to be linear light, and so makes a file's mid grey 74% bright. */
  private static int greyLevel(BufferedImage image, int x, int y) {
    Object pixel = image.getRaster().getDataElements(x, y, null);
    return Math.round(image.getColorModel().getNormalizedComponents(pixel, null, 0)[0] * WHITE);
  }
}
