package dev.lcdkit.sim.internal.artwork;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.internal.description.ModuleDescription;
import dev.lcdkit.sim.internal.description.ModuleDescription.Geometry;

/** Paints one module in two layers: all but the lit dots, which is worth keeping, and those. */
public final class ModulePainter {
  private static final int CHARACTER_PITCH = 6;
  private static final int GRAPHIC_PITCH = 5;

  private final LcdConfig config;
  private final Geometry geometry;
  private final int pitch;
  private final int cellGap;
  private final BoardPainter board;

  public ModulePainter(LcdConfig config) {
    this.config = config;
    ModuleDescription description = Controllers.describe(config);
    geometry = description.geometry();
    pitch = geometry.hasGaps() ? CHARACTER_PITCH : GRAPHIC_PITCH;
    cellGap = geometry.hasGaps() ? pitch - 1 : 0;
    Box last = dotFromCorner(dotCount() - 1);
    board = new BoardPainter(description, last.x() + last.width(), last.y() + last.height());
  }

  public Box bounds() {
    return board.board;
  }

  /** Returns the distance from one dot to the next. */
  public int pitch() {
    return pitch;
  }

  public GlassColors colors(GlassImage image) {
    return GlassColors.of(config, image.backlight());
  }

  /** Paints the module with no dot lit. */
  public void paintBlank(Surface surface, GlassColors colors) {
    board.draw(surface, colors);
    for (int dot = 0; dot < dotCount(); dot++) {
      surface.fillDot(dot(dot), colors.unlit());
    }
  }

  public void paintLit(Surface surface, GlassImage image) {
    int color = colors(image).lit();
    image.lit().stream().forEach(dot -> surface.fillDot(dot(dot), color));
  }

  private int dotCount() {
    return geometry.width() * geometry.height();
  }

  private Box dot(int index) {
    return dotFromCorner(index).moved(board.dots.x(), board.dots.y());
  }

  private Box dotFromCorner(int index) {
    int x = index % geometry.width();
    int y = index / geometry.width();
    return new Box(
        x * pitch + x / geometry.cellWidth() * cellGap,
        y * pitch + y / geometry.cellHeight() * cellGap,
        pitch - 1,
        pitch - 1);
  }
}
