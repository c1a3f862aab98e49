package dev.lcdkit.internal.display;

import dev.lcdkit.error.UsageException;

/** Where in an update a call is made. */
enum Phase {
  IDLE,
  /** In a change that further changes of the text join. */
  JOINABLE,
  /** In a change that no other may join. */
  EXCLUSIVE;

  void checkIdle(String call) {
    if (this != IDLE) {
      throw new UsageException(
          call
              + " cannot be part of a draw, an edit or a widget. Make it after the painter has returned.");
    }
  }
}
