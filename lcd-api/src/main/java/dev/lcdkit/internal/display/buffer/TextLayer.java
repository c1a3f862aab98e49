package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.internal.text.encode.Tie;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws a screen buffer onto a canvas from its top left, in the cells of a font. */
final class TextLayer {
  /** Hears of the cells that were drawn. */
  @FunctionalInterface
  interface Touched {
    void cell(int column, int row);
  }

  private final ScreenBuffer buffer;
  private final Canvas canvas;
  private final CellFont font;
  private final CellTiles tiles;
  private final int columns;

  /** What each position was last given; null where the dots are not text. */
  private final @Nullable Canvas[] drawn;

  TextLayer(ScreenBuffer buffer, Canvas canvas, CellFont font, CellTiles tiles) {
    this.buffer = buffer;
    this.canvas = canvas;
    this.font = font;
    this.tiles = tiles;
    columns = buffer.layout.columns();
    drawn = new Canvas[columns * buffer.layout.rows()];
  }

  /** Draws the cells that changed. */
  void draw(Touched touched) {
    for (int at = 0; at < drawn.length; at++) {
      Canvas tile = tiles.at(at % columns, at / columns);
      if (!Objects.equals(tile, drawn[at])) {
        drawn[at] = tile;
        put(at, tile == null ? tiles.blank : tile);
        touched.cell(at % columns, at / columns);
      }
    }
  }

  /** Gives up the cells that were drawn over, so that writing the same text again shows it. */
  void yieldToGraphics() {
    for (int at = 0; at < drawn.length; at++) {
      Canvas tile = drawn[at];
      if (tile != null && !isIntact(tile, at)) {
        // The whole of a wide character, or the rest of it would be blanked as a half.
        Tie.Part part = tiles.partAt(at % columns, at / columns);
        for (int each = at - part.index(); each < at - part.index() + part.count(); each++) {
          drawn[each] = null;
          buffer.set(each % columns, each / columns, null);
        }
      }
    }
  }

  /** Notes that the canvas was blanked under the text. */
  void blanked() {
    Arrays.fill(drawn, null);
  }

  /** Forgets all text, for a canvas that is drawn afresh. */
  void forget() {
    blanked();
    Arrays.fill(buffer.cells, null);
  }

  private void put(int at, Canvas tile) {
    for (int y = 0; y < font.height; y++) {
      for (int x = 0; x < font.width; x++) {
        canvas.pixel(left(at) + x, top(at) + y, tile.isLit(x, y) ? Ink.LIT : Ink.UNLIT);
      }
    }
  }

  private boolean isIntact(Canvas tile, int at) {
    for (int y = 0; y < font.height; y++) {
      for (int x = 0; x < font.width; x++) {
        if (canvas.isLit(left(at) + x, top(at) + y) != tile.isLit(x, y)) {
          return false;
        }
      }
    }
    return true;
  }

  private int left(int at) {
    return at % columns * font.width;
  }

  private int top(int at) {
    return at / columns * font.height;
  }
}
