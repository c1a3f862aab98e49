package dev.lcdkit.graphics;

import dev.lcdkit.error.UsageException;
import java.awt.image.BufferedImage;

/**
 * Turns an image into a {@link Canvas}. The image is scaled to fit, keeping its shape, and centred;
 * dark is lit unless a {@link Foreground} says otherwise. This is the only class here that needs
 * {@code java.desktop}.
 */
public final class Images {
  private static final double MID_GREY = 0.5;

  /** The part of an image that lights dots. What is transparent, and the margin, never does. */
  public enum Foreground {
    /** What is dark, like ink on paper. */
    DARK,
    /** What is light, for pictures drawn on black. */
    LIGHT,
    /** What is opaque, whatever its colour, for icons. */
    OPAQUE
  }

  private Images() {}

  /** Lights what is darker than mid grey. Best for logos, text and line art. */
  public static Canvas threshold(BufferedImage image, int width, int height) {
    return threshold(image, width, height, MID_GREY);
  }

  /** Lights what is darker than {@code level}, from 0 (black) to 1 (white). */
  public static Canvas threshold(BufferedImage image, int width, int height, double level) {
    return threshold(image, width, height, level, Foreground.DARK);
  }

  /** Lights what is darker, lighter or more opaque than {@code level}, which is from 0 to 1. */
  public static Canvas threshold(
      BufferedImage image, int width, int height, double level, Foreground foreground) {
    if (!(level >= 0 && level <= 1)) {
      throw new UsageException("A threshold is from 0 (black) to 1 (white), not " + level + ".");
    }
    Canvas canvas = new Canvas(width, height);
    float[][] brightness = Brightness.fitted(image, width, height, foreground);
    double limit = foreground == Foreground.DARK ? level : 1 - level;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        canvas.pixel(x, y, brightness[y][x] < limit ? Ink.LIT : Ink.UNLIT);
      }
    }
    return canvas;
  }

  /** Shows greys as a density of dots (Floyd-Steinberg). Best for photographs. */
  public static Canvas dither(BufferedImage image, int width, int height) {
    return dither(image, width, height, Foreground.DARK);
  }

  /** Dithers, with the dots densest where the image is darkest, lightest or most opaque. */
  public static Canvas dither(BufferedImage image, int width, int height, Foreground foreground) {
    Canvas canvas = new Canvas(width, height);
    float[][] brightness = Brightness.fitted(image, width, height, foreground);
    // Owed brightness is kept one place to the right, so that the edges need no test.
    float[] owed = new float[width + 2];
    for (int y = 0; y < height; y++) {
      float[] owedBelow = new float[width + 2];
      for (int x = 0; x < width; x++) {
        float own = brightness[y][x];
        // Pure black and white take no error from their neighbours, which keeps edges clean.
        float wanted = own == 0 || own == 1 ? own : own + owed[x + 1];
        boolean lit = wanted < MID_GREY;
        canvas.pixel(x, y, lit ? Ink.LIT : Ink.UNLIT);
        float error = lit ? wanted : wanted - 1;
        owed[x + 2] += error * 7 / 16;
        owedBelow[x] += error * 3 / 16;
        owedBelow[x + 1] += error * 5 / 16;
        owedBelow[x + 2] += error / 16;
      }
      owed = owedBelow;
    }
    return canvas;
  }
}
