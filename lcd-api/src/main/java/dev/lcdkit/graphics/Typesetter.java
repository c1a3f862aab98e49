package dev.lcdkit.graphics;

import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.Control;
import dev.lcdkit.internal.text.encode.Sink;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.function.Consumer;

/** Lays text out in 6x8 cells, and stops once it has left the canvas downwards. */
final class Typesetter implements Sink {
  private static final int GLYPH_WIDTH = 5;

  private final Shapes shapes;
  private final Consumer<Degradation> onDegraded;
  private final long left;
  private long x;
  private long y;

  Typesetter(Shapes shapes, int x, int y, Consumer<Degradation> onDegraded) {
    this.shapes = shapes;
    this.onDegraded = onDegraded;
    this.left = x;
    this.x = x;
    this.y = y;
  }

  @Override
  public boolean cell(Cell cell) {
    Glyph glyph = cell.glyph();
    if (glyph != null && x > -GLYPH_WIDTH && x < shapes.width()) {
      draw(glyph);
      if (cell.kind() == Cell.Kind.SUBSTITUTE && y > -Canvas.CELL_HEIGHT && y < shapes.height()) {
        onDegraded.accept(new Degradation(cell.source(), cell.shownAs()));
      }
    }
    x += Canvas.CELL_WIDTH;
    return y < shapes.height();
  }

  private void draw(Glyph glyph) {
    for (int row = 0; row < glyph.height(); row++) {
      for (int column = 0; column < GLYPH_WIDTH; column++) {
        if ((glyph.row(row) >> (GLYPH_WIDTH - 1 - column) & 1) != 0) {
          shapes.runs().draw(x + column, x + column, y + row);
        }
      }
    }
  }

  @Override
  public boolean control(Control control) {
    if (control == Control.TAB) {
      x += Canvas.CELL_WIDTH;
    } else if (control != Control.BACKSPACE) {
      x = left;
      y += Canvas.CELL_HEIGHT;
    }
    return y < shapes.height();
  }
}
