package dev.lcdkit;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.display.buffer.RowWriter;
import dev.lcdkit.screen.Align;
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
    private @Nullable RowWriter writer;

    Lease(RowWriter writer, UnaryOperator<CharSequence> check) {
      this.check = check;
      this.writer = writer;
    }

    void end() {
      writer = null;
    }

    RowWriter writer() {
      if (writer == null || !holder.equals(Thread.currentThread())) {
        throw new UsageException(
            "A frame works only inside the draw or edit call that gave it, on that thread. Call edit again.");
      }
      return writer;
    }
  }

  Frame(Lease lease, int left, int top, int columns, int rows) {
    this.lease = lease;
    this.left = left;
    this.top = top;
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns the width in cells. */
  public int columns() {
    return columns;
  }

  /** Returns the height in cells. */
  public int rows() {
    return rows;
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
    for (int row = 0; row < rows; row++) {
      lease.writer().blank(left, top + row, columns);
    }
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
    lease.writer().fill(left + column, top + row, width, lease.check.apply(text), align);
  }

  /** Writes text over the cells that it needs, without padding. */
  public void print(int column, int row, CharSequence text) {
    Bounds.checkCell(column, row, columns, rows);
    lease.writer().write(left + column, top + row, columns - column, lease.check.apply(text));
  }

  /** Writes character codes, 0 to 255, exactly as given. */
  public void printCodes(int column, int row, int... codes) {
    Bounds.checkCell(column, row, columns, rows);
    lease.writer().writeCodes(left + column, top + row, columns - column, codes);
  }
}
