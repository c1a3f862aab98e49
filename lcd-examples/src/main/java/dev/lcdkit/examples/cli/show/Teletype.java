package dev.lcdkit.examples.cli.show;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.screen.Position;

/** Prints text that holds {@link EscapeFilter}'s marks, and erases as a terminal would. */
final class Teletype {
  private final CharacterDisplay lcd;
  private final Overflow overflow;

  /** After a line feed on the last row, the cursor's row is blank and has yet to scroll in. */
  private boolean belowLastRow;

  Teletype(CharacterDisplay lcd, Overflow overflow) {
    this.lcd = lcd;
    this.overflow = overflow;
  }

  /** Prints as one update, so that an erased row does not flicker. */
  void print(String text) {
    lcd.edit(unused -> printParts(text));
  }

  private void printParts(String text) {
    lcd.setOverflow(overflow);
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '\n' || EscapeFilter.isErase(next)) {
        lcd.print(text.substring(start, at));
        start = at + 1;
        act(next);
      } else if (next == '\f' || !Character.isISOControl(next)) {
        belowLastRow = false;
      }
    }
    lcd.print(text.substring(start));
  }

  private void act(char control) {
    // While text wraps, a cursor that has filled its row is said to be on the next.
    lcd.setOverflow(Overflow.CLIP);
    Position cursor = lcd.cursor();
    if (control == '\n') {
      belowLastRow = cursor.row() == lcd.rows() - 1;
      lcd.print("\n");
    } else if (!belowLastRow) {
      int from = control == EscapeFilter.ERASE_TO_END ? firstUnwritten(cursor) : 0;
      int to = control == EscapeFilter.ERASE_TO_START ? cursor.column() + 1 : lcd.columns();
      if (from < to) {
        lcd.setField(from, cursor.row(), to - from, "");
      }
    }
    lcd.setOverflow(overflow);
  }

  /**
   * The cursor stays on the last cell once that is written. A backspace tells the two apart, since
   * it then only takes that cell back; a tab does the opposite.
   */
  private int firstUnwritten(Position cursor) {
    if (cursor.column() < lcd.columns() - 1) {
      return cursor.column();
    }
    lcd.print("\b");
    if (lcd.cursor().equals(cursor)) {
      lcd.print("\t");
      return lcd.columns();
    }
    lcd.moveTo(cursor.column(), cursor.row());
    return cursor.column();
  }
}
