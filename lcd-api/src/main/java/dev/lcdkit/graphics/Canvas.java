package dev.lcdkit.graphics;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.dots.DotArt;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A one-bit picture, with (0, 0) at the top left. Drawing is clipped at its edges. */
public final class Canvas {
  private static final int LARGEST = 4096;

  private final int width;
  private final int height;
  private final BitSet dots;

  /** Makes an unlit canvas, 1 to 4096 dots each way. */
  public Canvas(int width, int height) {
    if (width < 1 || height < 1 || width > LARGEST || height > LARGEST) {
      throw new UsageException(
          "A canvas is 1 to " + LARGEST + " dots each way, not " + width + "x" + height + ".");
    }
    this.width = width;
    this.height = height;
    this.dots = new BitSet(width * height);
  }

  /** Returns the number of dots across. */
  public int width() {
    return width;
  }

  /** Returns the number of dots down. */
  public int height() {
    return height;
  }

  /** Tells whether a dot is lit. None is, beyond the edges. */
  public boolean isLit(int x, int y) {
    return contains(x, y) && dots.get(y * width + x);
  }

  /** Draws one dot. */
  public void pixel(int x, int y, Ink ink) {
    if (contains(x, y)) {
      int index = y * width + x;
      dots.set(index, ink == Ink.INVERT ? !dots.get(index) : ink == Ink.LIT);
    }
  }

  /** Puts every dot out. */
  public void clear() {
    dots.clear();
  }

  /** Returns a separate canvas with the same dots. */
  public Canvas copy() {
    Canvas copy = new Canvas(width, height);
    copy.dots.or(dots);
    return copy;
  }

  /** Takes every dot from another canvas of the same size. */
  public void copyFrom(Canvas other) {
    if (other.width != width || other.height != height) {
      throw new UsageException(
          "Cannot copy a "
              + other.width
              + "x"
              + other.height
              + " canvas onto a "
              + width
              + "x"
              + height
              + " one.");
    }
    BitSet theirs = (BitSet) other.dots.clone();
    dots.clear();
    dots.or(theirs);
  }

  /** Returns a line for each row of dots, {@code #} lit and {@code .} not. */
  public String toDotArt() {
    return DotArt.draw(width, height, this::isLit);
  }

  private boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Canvas canvas
        && width == canvas.width
        && height == canvas.height
        && dots.equals(canvas.dots);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, dots);
  }

  @Override
  public String toString() {
    return toDotArt();
  }
}
