package dev.lcdkit.internal.menu;

import dev.lcdkit.keys.Key;

/**
 * One thing that the user asked for.
 *
 * @param hurried whether the key has been held for long
 */
record Stroke(Key key, boolean hurried) {

  /** Returns 1 for the next row, -1 for the one before, or 0. */
  int along() {
    return key.isButton() ? -more() : more();
  }

  /** Returns 1 for a greater value, -1 for a lesser, or 0. */
  int more() {
    return switch (key) {
      case UP, CLOCKWISE -> 1;
      case DOWN, COUNTERCLOCKWISE -> -1;
      case LEFT, RIGHT, SELECT, BACK -> 0;
    };
  }

  boolean enters() {
    return key == Key.SELECT || key == Key.RIGHT;
  }

  boolean leaves() {
    return key == Key.BACK || key == Key.LEFT;
  }
}
