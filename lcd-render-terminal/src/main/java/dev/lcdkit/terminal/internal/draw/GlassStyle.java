package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.terminal.internal.draw.DotField.Dot;
import java.util.List;

/** The ways to draw the glass, largest first. */
public enum GlassStyle {
  /** Square dots, two to a character. */
  HALF_BLOCK(1, 2),
  /** Eight dots to a character. */
  BRAILLE(Braille.WIDTH, Braille.HEIGHT),
  /** A character for each cell. */
  TEXT(0, 0);

  private final int dotsPerColumn;
  private final int dotsPerRow;

  GlassStyle(int dotsPerColumn, int dotsPerRow) {
    this.dotsPerColumn = dotsPerColumn;
    this.dotsPerRow = dotsPerRow;
  }

  int width(Snapshot module) {
    return this == TEXT
        ? module.config().size().columns()
        : (field(module).width() + dotsPerColumn - 1) / dotsPerColumn;
  }

  int height(Snapshot module) {
    return this == TEXT
        ? module.config().size().rows()
        : (field(module).height() + dotsPerRow - 1) / dotsPerRow;
  }

  /** In half blocks each cell starts on a whole character, so that it can have its own shade. */
  private DotField field(Snapshot module) {
    return new DotField(module, this == HALF_BLOCK ? 2 - module.cellHeight() % 2 : 1);
  }

  TextGrid draw(Snapshot module) {
    TextGrid glass = new TextGrid(width(module), height(module));
    GlassShades shades = GlassShades.of(module);
    switch (this) {
      case HALF_BLOCK -> drawHalfBlocks(glass, field(module), shades);
      case BRAILLE -> drawBraille(glass, field(module), shades);
      case TEXT -> drawText(glass, module, shades);
    }
    return glass;
  }

  /** Lit dots are always the foreground, so the picture survives being copied without colour. */
  private static void drawHalfBlocks(TextGrid glass, DotField dots, GlassShades shades) {
    Pen onGround = shades.onGround();
    Pen onCell = shades.onCell();
    for (int row = 0; row < glass.height(); row++) {
      for (int column = 0; column < glass.width(); column++) {
        Dot upper = dots.at(column, 2 * row);
        Dot lower = dots.at(column, 2 * row + 1);
        int shape = (upper == Dot.LIT ? 1 : 0) + (lower == Dot.LIT ? 2 : 0);
        Pen pen = upper == Dot.GAP ? onGround : onCell;
        glass.put(column, row, " ▀▄█".charAt(shape), pen);
      }
    }
  }

  /**
   * Unlit dots are the background. As faint braille they would current lit in a terminal that
   * enforces contrast, and in a copy without colour.
   */
  private static void drawBraille(TextGrid glass, DotField dots, GlassShades shades) {
    Pen pen = shades.onCell().marked(Pen.Mark.BOLD);
    for (int row = 0; row < glass.height(); row++) {
      for (int column = 0; column < glass.width(); column++) {
        char lit = Braille.at(column, row, (x, y) -> dots.at(x, y) == Dot.LIT);

        glass.put(column, row, lit == Braille.EMPTY ? ' ' : lit, pen);
      }
    }
  }

  private static void drawText(TextGrid glass, Snapshot module, GlassShades shades) {
    for (int row = 0; row < glass.height(); row++) {
      for (int column = 0; column < glass.width(); column++) {
        Pen pen = shades.onGround().marked(cursorMark(module, column, row));
        glass.put(column, row, TextGrid.symbolFor(module.characterAt(column, row)), pen);
      }
    }
  }

  private static Pen.Mark cursorMark(Snapshot module, int column, int row) {
    if (!Controllers.describe(module.config()).showsCodes() || !module.hasCursorAt(column, row)) {
      return Pen.Mark.NONE;
    }
    int left = column * module.cellWidth();
    List<Boolean> solidRows =
        module.dots().subList(row * module.cellHeight(), (row + 1) * module.cellHeight()).stream()
            .map(dots -> dots.startsWith("#####", left))
            .toList();
    if (!solidRows.contains(false)) {
      return Pen.Mark.REVERSE;
    }
    return solidRows.get(solidRows.size() - 1) ? Pen.Mark.UNDERLINE : Pen.Mark.NONE;
  }
}
