package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.internal.text.encode.Sink;
import dev.lcdkit.screen.Align;

/** Frame-style writing: one run of cells on one row, clipped, with the cursor left alone. */
public final class RowWriter implements Sink {
  private final ScreenBuffer buffer;
  private final CellEncoder encoder;
  private final Cell[] run;
  private int length;
  private int room;

  public RowWriter(ScreenBuffer buffer, CellEncoder encoder) {
    this.buffer = buffer;
    this.encoder = encoder;
    this.run = new Cell[buffer.layout.columns()];
  }

  /** Writes as much of the text as fits in {@code width} cells, and leaves the rest of them. */
  public void write(int column, int row, int width, CharSequence text) {
    collect(text, width);
    place(column, row);
  }

  /** Replaces all {@code width} cells. */
  public void fill(int column, int row, int width, CharSequence text, Align align) {
    collect(text, width);
    int before =
        switch (align) {
          case LEFT -> 0;
          case CENTER -> (width - length) / 2;
          case RIGHT -> width - length;
        };
    blank(column, row, before);
    place(column + before, row);
    blank(column + before + length, row, width - before - length);
  }

  /** Returns the cells that text takes. */
  public int width(CharSequence text) {
    return encoder.width(text);
  }

  public void blank(int column, int row, int width) {
    for (int i = 0; i < width; i++) {
      buffer.set(column + i, row, Cell.BLANK);
    }
  }

  public void writeCodes(int column, int row, int width, int[] codes) {
    for (int i = 0; i < codes.length; i++) {
      Cell cell = Cell.raw(codes[i]);
      if (i < width) {
        buffer.set(column + i, row, cell);
      }
    }
  }

  private void collect(CharSequence text, int width) {
    length = 0;
    room = width;
    if (BidiText.needsReordering(text)) {
      // Clipped first, since it is the end of the text that must go, on whichever side that is.
      BidiText pieces = BidiText.of(text);
      encoder.encode(pieces.line(0, pieces.fit(0, width, encoder::width, "")), this);
    } else {
      encoder.encode(text, this);
    }
  }

  private void place(int column, int row) {
    for (int i = 0; i < length; i++) {
      buffer.set(column + i, row, run[i]);
    }
  }

  @Override
  public boolean cell(Cell cell) {
    if (length + cell.roomNeeded() > room) {
      return false;
    }
    run[length++] = cell;
    return length < room;
  }
}
