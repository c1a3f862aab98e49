package dev.lcdkit.internal.text.encode;

import java.util.List;

/** What binds a cell to others, where its neighbours on the glass cannot tell. */
public sealed interface Tie {
  /** It is one of the cells of a wide character, counted from the left. */
  record Part(int index, int count) implements Tie {}

  /** It is a letter of a word that scrolls, and that may be partly out of view. */
  record Scrolling(int index, List<Cell> word) implements Tie {}

  /** Its word began on the row above. */
  record RunsOn() implements Tie {}
}
