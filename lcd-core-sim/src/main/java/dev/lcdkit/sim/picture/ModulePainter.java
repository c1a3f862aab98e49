package dev.lcdkit.sim.picture;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.internal.description.ModuleDescription;
import dev.lcdkit.sim.picture.Bitmap.Box;

/** Paints any {@link GlassImage} of one module, all with the same size and palette. */
final class ModulePainter {
  private static final int CHARACTER_PITCH = 6;
  private static final int GRAPHIC_PITCH = 5;

  private final Snapshot module;
  private final int pitch;
  private final int cellGap;
  private final BoardPainter board;
  private final Palette palette = new Palette();
  private final Backdrop backlit;
  private final Backdrop dark;

  /** The module with no dot lit, and the colour of one that is. */
  private record Backdrop(Bitmap blank, int lit) {}

  ModulePainter(Snapshot module) {
    this.module = module;
    ModuleDescription description = Controllers.describe(module.config());
    boolean gaps = description.geometry().hasGaps();
    pitch = gaps ? CHARACTER_PITCH : GRAPHIC_PITCH;
    cellGap = gaps ? pitch - 1 : 0;
    Box last = dotFromCorner(dotCount() - 1);
    board = new BoardPainter(description, last.x() + last.width(), last.y() + last.height());
    backlit = backdrop(GlassColors.backlit(module.config().simColor()));
    dark = backdrop(GlassColors.dark(module.config().simColor()));
  }

  Bitmap paint(GlassImage image) {
    Backdrop backdrop = image.backlightOn() ? backlit : dark;
    Bitmap bitmap = backdrop.blank().copy();
    image.lit().stream().forEach(dot -> bitmap.fill(dot(dot), backdrop.lit()));
    return bitmap;
  }

  private Backdrop backdrop(GlassColors colors) {
    Bitmap blank = board.draw(palette, colors);
    for (int dot = 0; dot < dotCount(); dot++) {
      blank.fill(dot(dot), colors.unlit());
    }
    // A GIF's palette is written before any frame lights a dot.
    palette.indexOf(colors.lit());
    return new Backdrop(blank, colors.lit());
  }

  private int dotCount() {
    return module.width() * module.height();
  }

  private Box dot(int index) {
    return dotFromCorner(index).moved(board.dots.x(), board.dots.y());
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
