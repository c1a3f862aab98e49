package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.text.Sprite;
import java.time.Duration;
import java.util.List;

/** A turning line in one cell, to show that work goes on. It needs at most one CGRAM slot. */
public final class Spinner {
  private static final Sprite LINE =
      Sprite.of(List.of(List.of("|"), List.of("/"), List.of("-"), List.of("\\")));

  private Spinner() {}

  /** Returns a spinner that makes an eighth of a turn in each step. */
  public static Widget of(Duration step) {
    requireNonNull(step, "step");
    return SpritePlayer.of(LINE, step);
  }
}
