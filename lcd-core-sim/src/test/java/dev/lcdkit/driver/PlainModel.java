package dev.lcdkit.driver;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A character screen as the documentation describes it, with no chip, cache or diff. */
final class PlainModel {
  private final int columns;
  private final int rows;
  private final boolean folded;
  private final int ringLength;
  private final List<List<Character>> rings = new ArrayList<>();
  private int turned;
  private int step = 1;
  private boolean full;
  private int owed;

  int column;
  int row;
  boolean clip;
  boolean autoscroll;
  boolean on = true;

  PlainModel(Size size) {
    columns = size.columns();
    rows = size.rows();
    folded = rows == 4 && size != Size.CHAR_40X4;
    ringLength = rows == 1 ? 80 : 40;
    for (int i = 0; i < (folded ? 2 : rows); i++) {
      rings.add(new ArrayList<>(Collections.nCopies(ringLength, ' ')));
    }
  }

  private List<Character> ring(int atRow) {
    return rings.get(folded ? atRow % 2 : atRow);
  }

  private int place(int atColumn, int atRow) {
    return (atColumn + (folded && atRow >= 2 ? columns : 0)) % ringLength;
  }

  private String text(int atRow) {
    return IntStream.range(0, columns)
        .mapToObj(at -> ring(atRow).get(place(at, atRow)).toString())
        .collect(joining());
  }

  List<String> glass() {
    return IntStream.range(0, rows)
        .mapToObj(each -> on ? text(each) : " ".repeat(columns))
        .toList();
  }

  void put(int atColumn, int atRow, String text) {
    for (int i = 0; i < text.length(); i++) {
      ring(atRow).set(place(atColumn + i, atRow), text.charAt(i));
    }
  }

  void print(char next) {
    if (next == '\n' || next == '\r' || (full && !clip)) {
      column = step > 0 ? 0 : columns - 1;
      full = false;
      owed += next != '\r' && row == rows - 1 ? 1 : 0;
      row = next == '\r' ? row : Math.min(row + 1, rows - 1);
    }
    if (next < ' ' || full) {
      return;
    }
    for (; owed > 0; owed--) {
      IntStream.range(0, rows)
          .forEach(each -> put(0, each, each + 1 < rows ? text(each + 1) : " ".repeat(columns)));
    }
    put(column, row, String.valueOf(next));
    if (autoscroll) {
      turn(step);
    } else if (column == (step > 0 ? columns - 1 : 0)) {
      full = true;
    } else {
      column = Math.floorMod(column + step, ringLength);
    }
  }

  void moveTo(int toColumn, int toRow) {
    column = toColumn;
    row = toRow;
    full = false;
    owed = 0;
  }

  void blank() {
    IntStream.range(0, rows).forEach(each -> put(0, each, " ".repeat(columns)));
    owed = 0;
    if (full && !clip && row == rows - 1) {
      moveTo(step > 0 ? 0 : columns - 1, row);
    }
  }

  void runTowards(int newStep) {
    full &= newStep == step;
    step = newStep;
  }

  void shiftLeft(int by) {
    turn(by);
    column = Math.floorMod(column + (full ? step : 0) - by, ringLength);
    full = false;
  }

  private void turn(int left) {
    rings.forEach(ring -> Collections.rotate(ring, -left));
    turned += left;
  }

  void home() {
    turn(-turned);
    moveTo(0, 0);
  }

  void clear() {
    rings.forEach(ring -> Collections.fill(ring, ' '));
    step = 1;
    home();
  }

  /** Returns whether the cursor is on the glass and has nothing pending. */
  boolean cursorIsPlain() {
    return on && !full && column < columns;
  }
}
