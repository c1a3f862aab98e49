package dev.lcdkit.widget;

import dev.lcdkit.graphics.Canvas;
import java.time.Duration;

/** A moving picture for a graphic display: to a canvas what a {@link Widget} is to a frame. */
@FunctionalInterface
public interface Scene {

  /**
   * Paints the canvas as it should be at this time after the start. The canvas holds what is on the
   * screen, so clear the part that moves.
   */
  void draw(Canvas canvas, Duration elapsed);
}
