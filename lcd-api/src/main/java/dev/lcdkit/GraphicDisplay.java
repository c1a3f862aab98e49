package dev.lcdkit;

import dev.lcdkit.controller.Ks0108;
import dev.lcdkit.graphics.Canvas;
import java.util.function.Consumer;

/**
 * A screen of dots; get one from {@link Lcd#openGraphic()}. Only the bytes that differ are sent,
 * and nothing is read back, so R/W may be grounded.
 */
public sealed interface GraphicDisplay extends Display permits DefaultGraphicDisplay {

  /** Returns the width in dots. */
  int width();

  /** Returns the height in dots. */
  int height();

  /**
   * Replaces the screen with what the painter draws on a blank canvas, as one update. If the
   * painter throws, nothing changes. The painter may not update the display itself.
   *
   * <p>The painter runs under the display's lock, so other threads' updates wait for it. Read your
   * own model first, and take no lock within it. A scene in an {@code Animation} has no such limit.
   */
  void draw(Consumer<Canvas> painter);

  /** As {@link #draw}, on a canvas that holds what is on the screen. */
  void edit(Consumer<Canvas> painter);

  /**
   * Puts this line of the canvas, 0 to 63, at the top of the glass. A KS0108 does it in hardware;
   * an ST7920 is sent the words that differ.
   */
  void setStartLine(int line);

  /**
   * Returns the same display as 21 by 8 characters (32 by 8 on a 192x64), each six dots by eight,
   * or in the cells of {@code text.font}. Text and drawing share the canvas, and closing either
   * closes both.
   */
  CharacterDisplay text();

  /**
   * Returns a KS0108, for raw instructions. What they write becomes part of the canvas. A start
   * line, or on or off, spreads to the others at the next update or refresh.
   *
   * @param index from 0 at the left of the module as it is wired, whatever {@code rotate} says
   * @throws dev.lcdkit.error.UsageException if the module has another controller
   */
  Ks0108 controller(int index);
}
