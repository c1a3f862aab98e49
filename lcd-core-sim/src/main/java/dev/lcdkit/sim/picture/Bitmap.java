package dev.lcdkit.sim.picture;

import dev.lcdkit.sim.internal.artwork.Box;
import dev.lcdkit.sim.internal.artwork.Colors;
import dev.lcdkit.sim.internal.artwork.Surface;
import java.util.Arrays;

/**
 * Pixels as palette indexes. It stands in for Java 2D, which would reach for an X server whenever
 * {@code DISPLAY} is set, and whose smoothing would overflow a GIF's palette.
 */
final class Bitmap implements Surface {
  private static final double EDGE_SHADES = 4;

  final int width;
  final int height;
  final byte[] pixels;
  final Palette palette;

  Bitmap(int width, int height, Palette palette) {
    this.width = width;
    this.height = height;
    this.palette = palette;
    pixels = new byte[width * height];
  }

  Bitmap copy() {
    Bitmap copy = new Bitmap(width, height, palette);
    System.arraycopy(pixels, 0, copy.pixels, 0, pixels.length);
    return copy;
  }

  @Override
  public void fill(Box box, int rgb) {
    byte index = palette.indexOf(rgb);
    for (int y = box.y(); y < box.y() + box.height(); y++) {
      Arrays.fill(pixels, y * width + box.x(), y * width + box.x() + box.width(), index);
    }
  }

  @Override
  public void fillRounded(Box box, int radius, int rgb) {
    fill(box.grown(-radius, 0), rgb);
    fill(box.grown(0, -radius), rgb);
    Box centres = box.grown(-radius, -radius);
    for (int down = 0; down < radius; down++) {
      for (int across = 0; across < radius; across++) {
        double inside = radius + 0.5 - Math.hypot(across + 0.5, down + 0.5);
        double share = Math.rint(Math.max(0, Math.min(1, inside)) * EDGE_SHADES) / EDGE_SHADES;
        for (int x : new int[] {centres.x() - 1 - across, centres.x() + centres.width() + across}) {
          blend(x, centres.y() - 1 - down, rgb, share);
          blend(x, centres.y() + centres.height() + down, rgb, share);
        }
      }
    }
  }

  /** Returns the smallest box outside which another bitmap is the same; one pixel at least. */
  Box differenceFrom(Bitmap other) {
    int left = width;
    int right = 0;
    int top = height;
    int bottom = 0;
    for (int y = 0; y < height; y++) {
      int start = y * width;
      int first = Arrays.mismatch(pixels, start, start + width, other.pixels, start, start + width);
      if (first >= 0) {
        int last = width - 1;
        while (pixels[start + last] == other.pixels[start + last]) {
          last--;
        }
        left = Math.min(left, first);
        right = Math.max(right, last);
        top = Math.min(top, y);
        bottom = y;
      }
    }
    return top == height
        ? new Box(0, 0, 1, 1)
        : new Box(left, top, right - left + 1, bottom - top + 1);
  }

  /** Returns the pixels within a box, with {@link Palette#UNCHANGED} where another has the same. */
  Bitmap changesFrom(Bitmap other, Box box) {
    Bitmap patch = new Bitmap(box.width(), box.height(), palette);
    for (int y = 0; y < patch.height; y++) {
      for (int x = 0; x < patch.width; x++) {
        int at = (box.y() + y) * width + box.x() + x;
        patch.pixels[y * patch.width + x] =
            pixels[at] == other.pixels[at] ? Palette.UNCHANGED : pixels[at];
      }
    }
    return patch;
  }

  private void blend(int x, int y, int rgb, double share) {
    int at = y * width + x;
    pixels[at] = palette.indexOf(Colors.mix(palette.rgbOf(pixels[at]), rgb, share));
  }
}
