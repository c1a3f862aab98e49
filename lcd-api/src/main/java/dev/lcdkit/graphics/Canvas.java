package dev.lcdkit.graphics;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.text.dots.DotArt;
import dev.lcdkit.internal.text.dots.Lendable;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A one-bit picture to draw on and show on a graphic display, with (0, 0) at the top left. Drawing
 * is clipped at the edges, so any coordinates will do, and a shape with a negative size is empty.
 * Not safe for several threads.
 */
public final class Canvas extends Lendable {
  /** The dots across that the built-in font gives each character: five, and a gap. */
  public static final int CELL_WIDTH = 6;

  /** The dots down that the built-in font gives each line. */
  public static final int CELL_HEIGHT = 8;

  private static final int LARGEST = 4096;
  private static final int MOST_DEGRADED = 256;

  private final int width;
  private final int height;
  private final BitSet dots;
  private final Set<Degradation> degraded = new LinkedHashSet<>();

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

  /** Reads a bitmap: lines of equal length, {@code #} lit and {@code .} not. */
  public static Canvas of(String dotArt) {
    requireNonNull(dotArt, "dotArt");
    List<String> lines = DotArt.lines(dotArt);
    Canvas canvas = new Canvas(lines.isEmpty() ? 0 : lines.get(0).length(), lines.size());
    for (int y = 0; y < canvas.height; y++) {
      String line = lines.get(y);
      if (line.length() != canvas.width || !DotArt.isDots(line)) {
        throw new UsageException(
            "Line "
                + (y + 1)
                + " of the bitmap is "
                + Quoted.of(line)
                + ". Write "
                + canvas.width
                + " dots, '#' for lit and '.' for unlit.");
      }
      for (int x = 0; x < canvas.width; x++) {
        canvas.dots.set(y * canvas.width + x, line.charAt(x) == '#');
      }
    }
    return canvas;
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
    begin(ink);
    run(x, x, y, ink);
  }

  /** Draws a straight line, with both its ends. */
  public void line(int fromX, int fromY, int toX, int toY, Ink ink) {
    shapes(ink).line(fromX, fromY, toX, toY);
  }

  /** Draws the outline of a rectangle whose top left dot is (x, y). */
  public void rectangle(int x, int y, int width, int height, Ink ink) {
    shapes(ink).rectangle(x, y, x + (width - 1L), y + (height - 1L));
  }

  /** Draws a solid rectangle whose top left dot is (x, y). */
  public void fillRectangle(int x, int y, int width, int height, Ink ink) {
    shapes(ink).filledRectangle(x, y, x + (width - 1L), y + (height - 1L));
  }

  /** Draws the outline of a circle, {@code 2 * radius + 1} dots across. */
  public void circle(int centerX, int centerY, int radius, Ink ink) {
    shapes(ink).circle(centerX, centerY, radius);
  }

  /** Draws a solid circle, {@code 2 * radius + 1} dots across. */
  public void fillCircle(int centerX, int centerY, int radius, Ink ink) {
    shapes(ink).filledCircle(centerX, centerY, radius);
  }

  /**
   * Inks the area around a dot that is lit or unlit as that dot is. It does not cross diagonals.
   */
  public void floodFill(int x, int y, Ink ink) {
    begin(ink);
    boolean area = isLit(x, y);
    if (!contains(x, y) || ink == (area ? Ink.LIT : Ink.UNLIT)) {
      return;
    }
    Deque<Integer> front = new ArrayDeque<>();
    spread(x, y, area, front);
    while (!front.isEmpty()) {
      int index = front.remove();
      spread(index % width - 1, index / width, area, front);
      spread(index % width + 1, index / width, area, front);
      spread(index % width, index / width - 1, area, front);
      spread(index % width, index / width + 1, area, front);
    }
  }

  private void spread(int x, int y, boolean area, Deque<Integer> front) {
    if (contains(x, y) && isLit(x, y) == area) {
      dots.flip(y * width + x);
      front.add(y * width + x);
    }
  }

  /** Draws another canvas's lit dots with its top left at (x, y). Its unlit dots change nothing. */
  public void bitmap(int x, int y, Canvas bitmap, Ink ink) {
    requireNonNull(bitmap, "bitmap");
    begin(ink);
    bitmap.degraded().forEach(this::note);
    // A copy, since the bitmap may be this canvas.
    BitSet lit = (BitSet) bitmap.dots.clone();
    for (int index = lit.nextSetBit(0); index >= 0; index = lit.nextSetBit(index + 1)) {
      long column = (long) x + index % bitmap.width;
      run(column, column, (long) y + index / bitmap.width, ink);
    }
  }

  /**
   * Draws a string, {@link Glyph} or {@link Text} in the built-in font, with its top left at (x,
   * y). Only the characters' lit dots are inked. A line break starts again under x.
   */
  public void text(int x, int y, CharSequence text, Ink ink) {
    text(x, y, text, Font.builtIn(), ink);
  }

  /** As {@link #text(int, int, CharSequence, Ink)}, in a font. */
  public void text(int x, int y, CharSequence text, Font font, Ink ink) {
    requireNonNull(text, "text");
    requireNonNull(font, "font");
    asOne(ink, shapes -> new Lettering(shapes, font.typeface, this::note).text(x, y, text));
  }

  /**
   * Draws text from the top of a box, wrapped between words and aligned. Nothing is drawn outside
   * the box, and a line after the first is left out unless it fits whole.
   */
  public void textBox(
      int x, int y, int width, int height, CharSequence text, Font font, Align align, Ink ink) {
    requireNonNull(text, "text");
    requireNonNull(font, "font");
    requireNonNull(align, "align");
    asOne(
        ink,
        shapes ->
            new Lettering(shapes, font.typeface, this::note).box(x, y, width, height, text, align));
  }

  /**
   * Draws a line through values, spread evenly across a box, with {@code low} on its bottom row and
   * {@code high} on its top. A value beyond them is drawn at the edge, and NaN leaves a gap.
   */
  public void graph(
      int x, int y, int width, int height, double[] values, double low, double high, Ink ink) {
    requireNonNull(values, "values");
    requireNonNull(ink, "ink");
    Charts.requireRange(low, high);
    asOne(ink, shapes -> new Charts(shapes, x, y, width, height).graph(values, low, high));
  }

  /**
   * Draws a bar that is filled from 0 to 1: from the left, or from the bottom if it is taller than
   * wide. One of at least five dots each way has an outline.
   */
  public void bar(int x, int y, int width, int height, double fraction, Ink ink) {
    new Charts(shapes(ink), x, y, width, height).bar(fraction);
  }

  /** Draws shapes that may overlap, so that inverting flips each dot once. */
  private void asOne(Ink ink, Consumer<Shapes> drawing) {
    if (ink != Ink.INVERT) {
      drawing.accept(shapes(ink));
      return;
    }
    begin(ink);
    Canvas mask = new Canvas(width, height);
    drawing.accept(mask.shapes(Ink.LIT));
    dots.xor(mask.dots);
  }

  private void note(Degradation character) {
    if (degraded.size() < MOST_DEGRADED) {
      degraded.add(character);
    }
  }

  /**
   * Returns the characters that no font had and that were drawn as others, here or on a canvas
   * copied here, since this was last cleared. With {@code unprintable=error} a display refuses
   * them.
   */
  public List<Degradation> degraded() {
    return List.copyOf(degraded);
  }

  /** Flips every dot. */
  public void invert() {
    beforeDrawing();
    dots.flip(0, width * height);
  }

  /** Puts every dot out. */
  public void clear() {
    beforeDrawing();
    dots.clear();
    degraded.clear();
  }

  /** Returns a separate canvas with the same dots. */
  public Canvas copy() {
    Canvas copy = new Canvas(width, height);
    copy.copyFrom(this);
    return copy;
  }

  /** Takes every dot from another canvas of the same size. */
  public void copyFrom(Canvas other) {
    requireNonNull(other, "other");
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
    List<Degradation> theirText = other.degraded();
    clear();
    dots.or(theirs);
    degraded.addAll(theirText);
  }

  /** Returns a line for each row of dots, {@code #} lit and {@code .} not. */
  public String toDotArt() {
    return DotArt.draw(width, height, this::isLit);
  }

  private void begin(Ink ink) {
    requireNonNull(ink, "ink");
    beforeDrawing();
  }

  private Shapes shapes(Ink ink) {
    begin(ink);
    return new Shapes(width, height, (left, right, y) -> run(left, right, y, ink));
  }

  private void run(long left, long right, long y, Ink ink) {
    long from = Math.max(left, 0);
    long to = Math.min(right + 1, width);
    if (y < 0 || y >= height || from >= to) {
      return;
    }
    int first = (int) (y * width + from);
    int end = (int) (y * width + to);
    if (ink == Ink.INVERT) {
      dots.flip(first, end);
    } else {
      dots.set(first, end, ink == Ink.LIT);
    }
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
