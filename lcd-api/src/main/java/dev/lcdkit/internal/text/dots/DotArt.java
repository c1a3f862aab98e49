package dev.lcdkit.internal.text.dots;

import java.util.List;

/** Reads and writes pictures in which {@code #} is a lit dot and {@code .} an unlit one. */
public final class DotArt {
  /** A picture, asked dot by dot. */
  @FunctionalInterface
  public interface Dots {
    /** Tells whether a dot is lit. */
    boolean isLit(int x, int y);
  }

  private DotArt() {}

  /** Returns the lines that are not blank, without their indentation. */
  public static List<String> lines(String art) {
    return art.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /** Tells whether there is nothing but dots. */
  public static boolean isDots(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) != '#' && line.charAt(i) != '.') {
        return false;
      }
    }
    return true;
  }

  /** Returns a short run of dots as bits, the last dot in bit 0. */
  public static int bits(String dots) {
    int bits = 0;
    for (int i = 0; i < dots.length(); i++) {
      bits = bits << 1 | (dots.charAt(i) == '#' ? 1 : 0);
    }
    return bits;
  }

  /** Writes a picture, each line ending in a line feed as in a text block. */
  public static String draw(int width, int height, Dots dots) {
    StringBuilder art = new StringBuilder();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        art.append(dots.isLit(x, y) ? '#' : '.');
      }
      art.append('\n');
    }
    return art.toString();
  }
}
