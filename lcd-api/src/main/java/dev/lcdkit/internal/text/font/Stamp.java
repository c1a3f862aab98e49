package dev.lcdkit.internal.text.font;

import dev.lcdkit.text.Degradation;
import org.jspecify.annotations.Nullable;

/** A grapheme as a typeface shows it, placed from the top left corner of its place in a line. */
public final class Stamp {
  /** Takes lit dots. */
  @FunctionalInterface
  public interface Blocks {
    /** Takes a solid rectangle, with its edges. No two of one stamp overlap. */
    void fill(long left, long top, long right, long bottom);
  }

  private final Raster raster;
  private final int scale;
  private final int baseline;
  private final @Nullable Degradation degradation;

  Stamp(Raster raster, int scale, int baseline, @Nullable Degradation degradation) {
    this.raster = raster;
    this.scale = scale;
    this.baseline = baseline;
    this.degradation = degradation;
  }

  /** Returns the dots from here to the next grapheme. */
  public int width() {
    return raster.advance() * scale;
  }

  /** Returns what was asked for and what this shows, if the typeface lacks the grapheme. */
  public @Nullable Degradation degradation() {
    return degradation;
  }

  /** Hands over the lit dots, with the corner at (x, y). */
  public void draw(long x, long y, Blocks blocks) {
    for (int row = raster.top(); row < raster.bottom(); row++) {
      int start = raster.left();
      for (int column = start; column <= raster.right(); column++) {
        if (!raster.isLit(column, row)) {
          if (column > start) {
            long top = y + baseline + (long) row * scale;
            blocks.fill(
                x + (long) start * scale, top, x + (long) column * scale - 1, top + scale - 1);
          }
          start = column + 1;
        }
      }
    }
  }

  /** Tells whether any dot could fall on a picture of this size, with the corner at (x, y). */
  public boolean reaches(long x, long y, int width, int height) {
    return x + (long) raster.right() * scale > 0
        && x + (long) raster.left() * scale < width
        && y + baseline + (long) raster.bottom() * scale > 0
        && y + baseline + (long) raster.top() * scale < height;
  }

  Stamp standingFor(String grapheme, String shownAs) {
    return new Stamp(raster, scale, baseline, new Degradation(grapheme, shownAs));
  }
}
