package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.text.Rom;

/** The cells that fit in a box of dots, to be written and then copied onto a canvas. */
public final class CanvasRegion {
  private static final int LARGEST = 4096;

  public final int columns;
  public final int rows;
  private final CellFont font;
  private final ScreenBuffer buffer;

  public CanvasRegion(int width, int height, Font letters) {
    font = CellFont.of(letters);
    columns = width / font.width;
    rows = height / font.height;
    if (columns < 1 || rows < 1 || width > LARGEST || height > LARGEST) {
      throw new UsageException(
          "A box of %dx%d dots cannot hold cells of this font. Make it from %dx%d up to %dx%d."
              .formatted(width, height, font.width, font.height, LARGEST, LARGEST));
    }
    buffer = new ScreenBuffer(Layout.ringPerRow(columns, rows, columns));
  }

  public RowWriter writer() {
    return new RowWriter(buffer, font.encoder);
  }

  /** Replaces the dots under the cells that were written, with the box's top left at (x, y). */
  public void copyTo(Canvas canvas, int x, int y) {
    CellTiles tiles = new CellTiles(buffer, font, Rom.A00);
    for (int at = 0; at < columns * rows; at++) {
      long left = x + (long) (at % columns) * font.width;
      long top = y + (long) (at / columns) * font.height;
      Canvas tile = tiles.at(at % columns, at / columns);
      if (tile != null && left < canvas.width() && top < canvas.height()) {
        canvas.fillRectangle((int) left, (int) top, font.width, font.height, Ink.UNLIT);
        canvas.bitmap((int) left, (int) top, tile, Ink.LIT);
      }
    }
  }
}
