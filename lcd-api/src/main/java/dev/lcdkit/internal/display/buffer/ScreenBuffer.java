package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Rgb;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one picture of a screen that cursor calls, frames and raw instructions all change. */
public final class ScreenBuffer {
  public final Layout layout;

  /** A null cell is not ours: it stays as the glass has it. */
  public final @Nullable Cell[] cells;

  public final Cursor cursor;

  /** Steps to the left, below the ring's length. */
  public int shift;

  public boolean displayOn = true;
  public boolean backlightOn;
  public Rgb backlightColor = Rgb.WHITE;
  public int backlightBrightness;
  public int contrast;

  /** Whether the application cleared the screen, as opposed to drawing blanks. */
  private boolean cleared;

  /**
   * Whether a new page was begun, which on a graphic module also covers the dots beside the text.
   */
  private boolean newPage;

  public ScreenBuffer(Layout layout) {
    this.layout = layout;
    this.cells = new Cell[layout.cellCount()];
    this.cursor = new Cursor(layout);
  }

  public void copyFrom(ScreenBuffer other) {
    System.arraycopy(other.cells, 0, cells, 0, cells.length);
    cursor.copyFrom(other.cursor);
    shift = other.shift;
    displayOn = other.displayOn;
    backlightOn = other.backlightOn;
    backlightColor = other.backlightColor;
    backlightBrightness = other.backlightBrightness;
    contrast = other.contrast;
    cleared = other.cleared;
    newPage = other.newPage;
  }

  public @Nullable Cell get(int column, int row) {
    return cells[layout.index(column, row, shift)];
  }

  public void set(int column, int row, @Nullable Cell cell) {
    cells[layout.index(column, row, shift)] = cell;
  }

  /** Blanks every cell, hidden ones too, and goes home. As on the chip, text runs right again. */
  public void clear() {
    Arrays.fill(cells, Cell.BLANK);
    cleared = true;
    newPage = true;
    cursor.setDirection(Direction.RIGHT);
    home();
  }

  /** Tells whether {@link #clear} was called since this was last asked. */
  public boolean takeCleared() {
    boolean was = cleared;
    cleared = false;
    return was;
  }

  /** Notes that every cell in view is about to be replaced. */
  public void beginPage() {
    newPage = true;
    cursor.forgetOwedRows();
  }

  /** Tells whether a page was begun, or the screen cleared, since this was last asked. */
  public boolean takeNewPage() {
    boolean was = newPage;
    newPage = false;
    return was;
  }

  public void home() {
    shift = 0;
    cursor.moveTo(0, 0);
  }

  /** Moves the text, and leaves the cursor at its place on the glass. */
  void turnRings(Direction direction) {
    shift = Math.floorMod(shift + (direction == Direction.LEFT ? 1 : -1), layout.ringLength());
  }

  /** Moves the text, and the cursor with it. */
  public void shiftDisplay(Direction direction) {
    turnRings(direction);
    cursor.slide(direction);
  }

  void scrollUp() {
    for (int row = 0; row < layout.rows(); row++) {
      for (int column = 0; column < layout.columns(); column++) {
        Cell below = row + 1 < layout.rows() ? get(column, row + 1) : null;
        set(column, row, below == null ? Cell.BLANK : below);
      }
    }
  }
}
