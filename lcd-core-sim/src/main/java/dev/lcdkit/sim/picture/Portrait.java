package dev.lcdkit.sim.picture;

import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.internal.description.ModuleDescription;
import dev.lcdkit.config.Size;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.picture.Bitmap.Box;

/** Paints any {@link Look} of one module, all with the same size and palette. */
final class Portrait {
  private static final int CHARACTER_PITCH = 6;
  private static final int GRAPHIC_PITCH = 5;

  private final Snapshot module;
  private final int pitch;
  private final int cellGap;
  private final Housing housing;
  private final Palette palette = new Palette();
  private final Backdrop backlit;
  private final Backdrop dark;

  /** The module with no dot lit, and the colour of one that is. */
  private record Backdrop(Bitmap blank, int lit) {}

  Portrait(Snapshot module) {
    this.module = module;
    ModuleDescription description = Controllers.describe(module.config());
    boolean gaps = description.geometry().hasGaps();
    pitch = gaps ? CHARACTER_PITCH : GRAPHIC_PITCH;
    cellGap = gaps ? pitch - 1 : 0;
    Box last = dotFromCorner(dotCount() - 1);
    housing = new Housing(description, last.x() + last.width(), last.y() + last.height());
    backlit = backdrop(Tint.backlit(module.config().simColor()));
    dark = backdrop(Tint.dark(module.config().simColor()));
  }

  Bitmap paint(Look look) {
    Backdrop backdrop = look.backlightOn() ? backlit : dark;
    Bitmap bitmap = backdrop.blank().copy();
    look.lit().stream().forEach(dot -> bitmap.fill(dot(dot), backdrop.lit()));
    return bitmap;
  }

  private Backdrop backdrop(Tint tint) {
    Bitmap blank = housing.draw(palette, tint);
    for (int dot = 0; dot < dotCount(); dot++) {
      blank.fill(dot(dot), tint.unlit());
    }
    // A GIF's palette is written before any frame lights a dot.
    palette.indexOf(tint.lit());
    return new Backdrop(blank, tint.lit());
  }

  private int dotCount() {
    return module.width() * module.height();
  }

  private Box dot(int index) {
    return dotFromCorner(index).moved(housing.dots.x(), housing.dots.y());
  }

  private Box dotFromCorner(int index) {
    int x = index % module.width();
    int y = index / module.width();
    return new Box(
        x * pitch + x / module.cellWidth() * cellGap,
        y * pitch + y / module.cellHeight() * cellGap,
        pitch - 1,
        pitch - 1);
  }
}
