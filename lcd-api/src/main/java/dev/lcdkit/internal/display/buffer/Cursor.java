package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.screen.Position;

/** Where the next character goes, and the modes that steer it. */
public final class Cursor {
  private final Layout layout;

  public CursorStyle style = CursorStyle.HIDDEN;
  public Overflow overflow = Overflow.WRAP;
  public boolean autoscroll;
  Direction direction = Direction.RIGHT;

  /** Past the last column when off the glass. */
  int column;

  int row;

  /** The row is full. As in a terminal, wrapping waits for the next character. */
  boolean atEdge;

  /** Line feeds on the last row. Scrolling waits too, so that a final newline costs no row. */
  int rowsOwed;

  private long moves;

  Cursor(Layout layout) {
    this.layout = layout;
  }

  void copyFrom(Cursor other) {
    style = other.style;
    overflow = other.overflow;
    autoscroll = other.autoscroll;
    direction = other.direction;
    column = other.column;
    row = other.row;
    atEdge = other.atEdge;
    rowsOwed = other.rowsOwed;
    moves = other.moves;
  }

  public Direction direction() {
    return direction;
  }

  public void setDirection(Direction newDirection) {
    atEdge &= newDirection == direction;
    direction = newDirection;
  }

  /** Returns where the cursor is shown. */
  public Position position() {
    boolean wraps = atEdge && overflow == Overflow.WRAP && row + 1 < layout.rows();
    return wraps ? new Position(firstColumn(), row + 1) : new Position(column, row);
  }

  /** Counts the calls of {@link #moveTo}, which may leave the position as it was. */
  public long moves() {
    return moves;
  }

  public void moveTo(int newColumn, int newRow) {
    moves++;
    column = newColumn;
    row = newRow;
    atEdge = false;
    rowsOwed = 0;
  }

  /** A screen that was drawn afresh has no old rows to scroll away. */
  void forgetOwedRows() {
    rowsOwed = 0;
    if (atEdge && overflow == Overflow.WRAP && row + 1 == layout.rows()) {
      atEdge = false;
      column = firstColumn();
    }
  }

  /** Steps one cell in reading order, round from the last cell to the first. */
  public void step(Direction towards) {
    int by = towards == Direction.RIGHT ? 1 : -1;
    if (column >= layout.columns() || overflow == Overflow.OFF_SCREEN) {
      slide(towards);
      return;
    }
    // A full row's cursor is one beyond its last character.
    int beyond = atEdge ? (direction == Direction.RIGHT ? 1 : -1) : 0;
    int cell =
        Math.floorMod(
            row * layout.columns() + column + beyond + by, layout.rows() * layout.columns());
    moveTo(cell % layout.columns(), cell / layout.columns());
  }

  /** Moves one cell round the ring, whether or not that is on the glass. */
  void slide(Direction towards) {
    if (atEdge) {
      atEdge = false;
      slide(direction);
    }
    column = Math.floorMod(column + (towards == Direction.RIGHT ? 1 : -1), layout.ringLength());
  }

  int firstColumn() {
    return direction == Direction.RIGHT ? 0 : layout.columns() - 1;
  }

  int lastColumn() {
    return layout.columns() - 1 - firstColumn();
  }
}
