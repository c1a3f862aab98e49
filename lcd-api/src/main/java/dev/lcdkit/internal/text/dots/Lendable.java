package dev.lcdkit.internal.text.dots;

import java.lang.System.Logger.Level;

/** A drawing that a display lends to a painter, and that shows nowhere once it is taken back. */
public abstract class Lendable {
  boolean takenBack;

  protected Lendable() {}

  /** Warns once. Released programs go on using such a drawing as their own, so it is no error. */
  protected final void beforeDrawing() {
    if (takenBack) {
      takenBack = false;
      System.getLogger("dev.lcdkit")
          .log(
              Level.WARNING,
              "A canvas was drawn on after the draw or edit call that gave it had returned, so the display does not show that. Call edit again, or keep a copy() and pass it to copyFrom.");
    }
  }
}
