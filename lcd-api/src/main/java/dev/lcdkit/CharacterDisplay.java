package dev.lcdkit;

import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.screen.Position;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.List;
import java.util.function.Consumer;

/**
 * A screen of character cells; get one from {@link Lcd#open()}. Write whole rows, fields and frames
 * for a screen that is redrawn, or print at the cursor for a log. Both change one picture, and only
 * the cells that differ are sent.
 *
 * <p>Text is any string, a {@link Glyph}, or a {@link Text} that mixes them. Positions are column
 * then row, from 0, as they appear on the glass; one off the screen is a {@link UsageException}.
 */
public sealed interface CharacterDisplay extends Display permits DefaultCharacterDisplay {

  /** Returns the width in cells. */
  int columns();

  /** Returns the height in cells. */
  int rows();

  /** Replaces a row: the text is padded or clipped to fit. The cursor stays where it is. */
  default void setLine(int row, CharSequence text) {
    setLine(row, text, Align.LEFT);
  }

  /** Replaces a row with aligned text. */
  default void setLine(int row, CharSequence text, Align align) {
    setField(0, row, columns(), text, align);
  }

  /** Replaces {@code width} cells: the text is padded or clipped to fit. */
  default void setField(int column, int row, int width, CharSequence text) {
    setField(column, row, width, text, Align.LEFT);
  }

  /** Replaces {@code width} cells with aligned text, and leaves their neighbours alone. */
  void setField(int column, int row, int width, CharSequence text, Align align);

  /**
   * Replaces the screen with what the painter draws on a blank frame, as one update. If the painter
   * throws, nothing changes. Calls that it makes on this display join the update.
   *
   * <p>The painter runs under the display's lock, so other threads' updates wait for it. Read your
   * own model first, and take no lock within it. A widget in an {@code Animation} has no such
   * limit.
   */
  void draw(Consumer<Frame> painter);

  /** As {@link #draw}, on a frame that holds what is on the screen. */
  void edit(Consumer<Frame> painter);

  /**
   * Writes at the cursor and moves it on. CR returns to the start of the row, LF and CRLF start the
   * next, a tab moves to a multiple of four columns, and a form feed starts a blank page. After the
   * last row the screen scrolls up, once there is a character to show.
   */
  void print(CharSequence text);

  /** Moves the cursor and prints, as one update. */
  void print(int column, int row, CharSequence text);

  /** Prints character codes, 0 to 255, exactly as given. */
  void printCodes(int... codes);

  /** Moves the cursor to a cell. */
  void moveTo(int column, int row);

  /** Returns the cursor's cell. Its column is past the last one while it is off the screen. */
  Position cursor();

  /** Moves the cursor one cell, in reading order. */
  void shiftCursor(Direction direction);

  /**
   * Moves all text one cell, and the cursor with it. A row is part of a ring of 40 cells (80 on a
   * one-row module); on a 16x4 or 20x4 the chip puts rows 0 and 2 on one ring, and 1 and 3.
   */
  void shiftDisplay(Direction direction);

  /** Blanks the screen, goes {@link #home()} and makes text run right. To redraw, use frames. */
  void clear();

  /** Undoes any shift and moves the cursor to the first cell. */
  void home();

  /** Sets how the cursor is shown; at first it is hidden. */
  void setCursorStyle(CursorStyle style);

  /** Sets which way the cursor moves as it prints; at first to the right. */
  void setEntryDirection(Direction direction);

  /** When on, printing shifts the display and the cursor stands still; at first off. */
  void setAutoscroll(boolean on);

  /** Sets what printing does at the end of a row; at first it wraps. */
  void setOverflow(Overflow overflow);

  /**
   * Returns the characters on the screen that are not shown exactly: those that no font has, and
   * glyphs for which no slot is free. The latter are restored when one is.
   */
  List<Degradation> degraded();

  /**
   * Fixes a glyph in a CGRAM slot, for {@link #printCodes}. Few programs need this, since a printed
   * glyph finds its own slot. The cursor does not move. With {@code unprintable=error} this is
   * refused if the screen cannot spare a slot.
   *
   * @param slot 0 to 7, shown by that code; in 5x10, 0 to 3, shown by twice that
   */
  void defineGlyph(int slot, Glyph glyph);

  /** Gives back a slot that was defined by hand or written through the controller. */
  void releaseGlyph(int slot);

  /**
   * Returns a controller, for raw instructions. They start at the cursor, or where the last ones
   * stood if it has not moved since, and what they write becomes part of the picture. After a
   * function set for another mode, or a byte with too short a wait, the chip cannot be followed,
   * and the next update restores the picture.
   *
   * <p>The picture has one shift and one on or off, so two things last only until the next update
   * or refresh. On a 40x4, what one controller was told of them then spreads to the other. On a
   * split 16x1 and a WS0010, a raw shift is then undone: use {@link #shiftDisplay}.
   *
   * @param index 0, or 1 for the lower half of a 40x4; a graphic module has none
   */
  Hd44780 controller(int index);
}
