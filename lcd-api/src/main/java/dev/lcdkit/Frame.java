package dev.lcdkit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.internal.display.buffer.CanvasRegion;
import dev.lcdkit.internal.display.buffer.RowWriter;
import dev.lcdkit.screen.Align;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of cells to draw on, within {@link CharacterDisplay#draw} or {@link
 * CharacterDisplay#edit}, and valid only there. Hand a {@link #region} to a widget to place it.
 * Positions count from the frame's own corner, and text is clipped at its right edge.
 */
public final class Frame {
  private final Lease lease;
  private final int left;
  private final int top;
  private final int columns;
  private final int rows;

  /** The right to draw, which ends when the painter returns. */
  static final class Lease {
    private final Thread holder = Thread.currentThread();
    private final UnaryOperator<CharSequence> check;
    private final RowWriter writer;
    private @Nullable Executor changes;

    /**
     * @param changes makes each change: at once, or for a widget when it has returned
     */
    Lease(RowWriter writer, UnaryOperator<CharSequence> check, Executor changes) {
      this.check = check;
      this.writer = writer;
      this.changes = changes;
    }

    void end() {
      changes = null;
    }

    void write(Consumer<RowWriter> change) {
      if (changes == null || !holder.equals(Thread.currentThread())) {
        throw new UsageException(
            "A frame works only inside the draw or edit call that gave it, on that thread. Call edit again.");
      }
      changes.execute(() -> change.accept(writer));
    }
  }

  Frame(Lease lease, int left, int top, int columns, int rows) {
    this.lease = lease;
    this.left = left;
    this.top = top;
    this.columns = columns;
    this.rows = rows;
  }

  /**
   * Lends a painter the cells of a font that fit in a box of a canvas, from its top left at (x, y).
   * Each cell that it writes replaces the dots beneath, and the others are left alone.
   */
  public static void onCanvas(
      Canvas canvas, int x, int y, int width, int height, Font font, Consumer<Frame> painter) {
    requireNonNull(canvas, "canvas");
    requireNonNull(painter, "painter");
    CanvasRegion region = new CanvasRegion(width, height, requireNonNull(font, "font"));
    Lease lease = new Lease(region.writer(), text -> requireNonNull(text, "text"), Runnable::run);
    try {
      painter.accept(new Frame(lease, 0, 0, region.columns, region.rows));
    } finally {
      lease.end();
    }
    region.copyTo(canvas, x, y);
  }

  /** Returns the width in cells. */
  public int columns() {
    return columns;
  }

  /** Returns the height in cells. */
  public int rows() {
    return rows;
  }

  /**
   * Returns the cells that text takes here. That is {@link dev.lcdkit.text.Text#width}, but for a
   * font with wide characters.
   */
  public int width(CharSequence text) {
    return lease.writer.width(requireNonNull(text, "text"));
  }

  /** Returns a part of this frame. */
  public Frame region(int column, int row, int width, int height) {
    Bounds.checkArea(column, row, width, height, columns, rows);
    return new Frame(lease, left + column, top + row, width, height);
  }

  /** Returns one row of this frame. */
  public Frame row(int row) {
    return region(0, row, columns, 1);
  }

  /** Blanks this frame. */
  public void clear() {
    lease.write(
        writer -> {
          for (int row = 0; row < rows; row++) {
            writer.blank(left, top + row, columns);
          }
        });
  }

  /** Replaces a row: the text is padded or clipped to fit. */
  public void setLine(int row, CharSequence text) {
    setLine(row, text, Align.LEFT);
  }

  /** Replaces a row with aligned text. */
  public void setLine(int row, CharSequence text, Align align) {
    setField(0, row, columns, text, align);
  }

  /** Replaces {@code width} cells: the text is padded or clipped to fit. */
  public void setField(int column, int row, int width, CharSequence text) {
    setField(column, row, width, text, Align.LEFT);
  }

  /** Replaces {@code width} cells with aligned text. Line breaks and tabs show as spaces. */
  public void setField(int column, int row, int width, CharSequence text, Align align) {
    Bounds.checkArea(column, row, width, 1, columns, rows);
    CharSequence checked = lease.check.apply(text);
    requireNonNull(align, "align");
    lease.write(writer -> writer.fill(left + column, top + row, width, checked, align));
  }

  /** Writes text over the cells that it needs, without padding. */
  public void print(int column, int row, CharSequence text) {
    Bounds.checkCell(column, row, columns, rows);
    CharSequence checked = lease.check.apply(text);
    lease.write(writer -> writer.write(left + column, top + row, columns - column, checked));
  }

  /** Writes character codes, 0 to 255, exactly as given. */
  public void printCodes(int column, int row, int... codes) {
    Bounds.checkCell(column, row, columns, rows);
    int[] copy = requireNonNull(codes, "codes").clone();
    lease.write(writer -> writer.writeCodes(left + column, top + row, columns - column, copy));
  }
}
