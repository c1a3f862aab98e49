package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.Control;
import dev.lcdkit.internal.text.encode.Sink;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import java.util.Arrays;

/** Cursor-style printing: puts cells into the picture as a terminal would. */
public final class Typewriter implements Sink {
  private static final int TAB_STOP = 4;

  private final ScreenBuffer buffer;
  private final Cursor cursor;

  public Typewriter(ScreenBuffer buffer) {
    this.buffer = buffer;
    this.cursor = buffer.cursor;
  }

  @Override
  public boolean cell(Cell cell) {
    if (cursor.atEdge && !leaveEdge()) {
      return true;
    }
    for (; cursor.rowsOwed > 0; cursor.rowsOwed--) {
      buffer.scrollUp();
    }
    buffer.set(cursor.column, cursor.row, cell);
    if (cursor.autoscroll) {
      buffer.turnRings(backwards());
    } else {
      advance();
    }
    return true;
  }

  @Override
  public boolean control(Control control) {
    switch (control) {
      case CARRIAGE_RETURN -> carriageReturn();
      case LINE_FEED -> lineFeed();
      case TAB -> tab();
      case BACKSPACE -> backspace();
      case FORM_FEED -> formFeed();
    }
    return true;
  }

  private boolean leaveEdge() {
    switch (cursor.overflow) {
      case WRAP -> lineFeed();
      case OFF_SCREEN -> {
        cursor.atEdge = false;
        cursor.slide(cursor.direction);
      }
      case CLIP -> {}
    }
    return !cursor.atEdge;
  }

  private void advance() {
    if (cursor.column == cursor.lastColumn() && cursor.overflow != Overflow.OFF_SCREEN) {
      cursor.atEdge = true;
    } else {
      cursor.slide(cursor.direction);
    }
  }

  private void carriageReturn() {
    cursor.column = cursor.firstColumn();
    cursor.atEdge = false;
  }

  private void lineFeed() {
    carriageReturn();
    if (cursor.row + 1 < buffer.layout.rows()) {
      cursor.row++;
    } else {
      cursor.rowsOwed = Math.min(cursor.rowsOwed + 1, buffer.layout.rows());
    }
  }

  private void tab() {
    for (int left = TAB_STOP - Math.abs(cursor.column - cursor.firstColumn()) % TAB_STOP;
        left > 0 && !cursor.atEdge;
        left--) {
      advance();
    }
  }

  private void backspace() {
    if (cursor.atEdge) {
      cursor.atEdge = false;
    } else if (cursor.column != cursor.firstColumn()) {
      cursor.slide(backwards());
    }
  }

  /** Blanks by drawing, so that only the difference from the last page is sent. */
  private void formFeed() {
    buffer.beginPage();
    Arrays.fill(buffer.cells, Cell.BLANK);
    cursor.moveTo(cursor.firstColumn(), 0);
  }

  private Direction backwards() {
    return cursor.direction == Direction.RIGHT ? Direction.LEFT : Direction.RIGHT;
  }
}
