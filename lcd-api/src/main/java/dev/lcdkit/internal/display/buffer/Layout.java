package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.screen.Position;
import org.jspecify.annotations.Nullable;

/**
 * How rows lie on the rings of cells that a display shift turns. They mirror an HD44780's DDRAM
 * lines, so that on most modules a shift costs one instruction.
 */
public final class Layout {
  private final int columns;
  private final int ringLength;
  private final int rings;
  private final int[] rowStarts;

  /**
   * @param rowStarts each row's first cell, as ring times {@code ringLength} plus offset
   */
  public Layout(int columns, int ringLength, int rings, int[] rowStarts) {
    this.columns = columns;
    this.ringLength = ringLength;
    this.rings = rings;
    this.rowStarts = rowStarts.clone();
  }

  /** Gives each row a ring of its own. */
  public static Layout ringPerRow(int columns, int rows, int ringLength) {
    int[] starts = new int[rows];
    for (int row = 0; row < starts.length; row++) {
      starts[row] = row * ringLength;
    }
    return new Layout(columns, ringLength, rows, starts);
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rowStarts.length;
  }

  public int ringLength() {
    return ringLength;
  }

  public int cellCount() {
    return rings * ringLength;
  }

  /** Returns the cell at a position; a column past the edge goes on round the ring. */
  public int index(int column, int row, int shift) {
    int start = rowStarts[row];
    int offset = start % ringLength;
    return start - offset + (offset + column + shift) % ringLength;
  }

  /** Returns where a cell is, past the edge if it is hidden, or null if no row reaches it. */
  public @Nullable Position positionOf(int index, int shift) {
    for (int column = 0; column < ringLength; column++) {
      for (int row = 0; row < rows(); row++) {
        if (index(column, row, shift) == index) {
          return new Position(column, row);
        }
      }
    }
    return null;
  }
}
