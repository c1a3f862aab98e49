package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.internal.text.encode.Control;
import dev.lcdkit.internal.text.encode.Sink;
import dev.lcdkit.internal.text.encode.Tie;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import java.util.Arrays;

/** Cursor-style printing: puts cells into the picture as a terminal would. */
public final class Typewriter implements Sink {
  private static final int TAB_STOP = 4;
  private static final String CONTROLS = "\r\n\t\b\f";

  private final ScreenBuffer buffer;
  private final Cursor cursor;
  private final CellEncoder encoder;

  public Typewriter(ScreenBuffer buffer, CellEncoder encoder) {
    this.encoder = encoder;
    this.buffer = buffer;
    this.cursor = buffer.cursor;
  }

  /**
   * Prints at the cursor. Right-to-left text is put in visual order a row at a time, unless the
   * application has turned the entry direction round to do that itself.
   */
  public void print(CharSequence text) {
    if (cursor.direction == Direction.LEFT || !BidiText.needsReordering(text)) {
      encoder.encode(text, this);
      return;
    }
    BidiText pieces = BidiText.ofKeystrokes(text);
    for (int start = 0; start < pieces.size(); ) {
      int end = Math.max(start + 1, pieces.fit(start, room(), encoder::width, CONTROLS));
      encoder.encode(
          pieces.is(start, CONTROLS) ? pieces.piece(start) : pieces.line(start, end), this);
      start = end;
    }
  }

  /** Returns the cells that can be printed from the next one on, without leaving its row. */
  private int room() {
    if (cursor.autoscroll || cursor.overflow == Overflow.OFF_SCREEN) {
      return Integer.MAX_VALUE;
    } else if (cursor.atEdge) {
      return buffer.layout.columns();
    }
    int behind = Math.abs(cursor.column - cursor.firstColumn());
    return cursor.column < buffer.layout.columns()
        ? buffer.layout.columns() - behind
        : Integer.MAX_VALUE;
  }

  @Override
  public boolean cell(Cell cell) {
    if (!(cell.tie() instanceof Tie.Part part)) {
      boolean wraps = cursor.atEdge && cursor.overflow == Overflow.WRAP;
      return put(
          wraps && cell.joins(buffer.get(cursor.column, cursor.row))
              ? cell.tied(new Tie.RunsOn())
              : cell);
    }
    // A wide character goes whole to the next row.
    while (part.index() == 0 && !cursor.atEdge && room() < part.count()) {
      put(Cell.BLANK);
    }
    return put(
        cursor.direction == Direction.RIGHT
            ? cell
            : cell.tied(new Tie.Part(part.count() - 1 - part.index(), part.count())));
  }

  private boolean put(Cell cell) {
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
