package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.screen.Position;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws a screen buffer onto the canvas, in cells six dots wide and one page high. */
final class TextLayer {
  static final int CELL_WIDTH = 6;
  static final int SLOTS = 8;
  private static final int GLYPH_WIDTH = 5;
  private static final Glyph EMPTY = Glyph.ofRows(0, 0, 0, 0, 0, 0, 0, 0);

  private final ScreenBuffer buffer;
  private final Canvas canvas;
  private final Rom rom;
  private final int columns;
  private final Glyph[] slots = new Glyph[SLOTS];

  /** What each position was last given; null where the dots are not text. */
  private final @Nullable Glyph[] drawn;

  TextLayer(ScreenBuffer buffer, Canvas canvas, Rom rom) {
    this.buffer = buffer;
    this.canvas = canvas;
    this.rom = rom;
    columns = buffer.layout.columns();
    drawn = new Glyph[columns * buffer.layout.rows()];
    Arrays.fill(slots, EMPTY);
  }

  void define(int slot, Glyph glyph) {
    slots[slot] = glyph;
  }

  /** Draws the cells that changed, and marks their bytes in a set indexed by page and then x. */
  void draw(BitSet touched) {
    for (int at = 0; at < drawn.length; at++) {
      Cell cell = buffer.get(at % columns, at / columns);
      Glyph glyph = cell == null ? null : glyphOf(cell);
      if (!Objects.equals(glyph, drawn[at])) {
        drawn[at] = glyph;
        for (int x = 0; x < CELL_WIDTH; x++) {
          PageBytes.set(
              canvas,
              at % columns * CELL_WIDTH + x,
              at / columns,
              columnOf(glyph == null ? EMPTY : glyph, x));
          touched.set(at / columns * canvas.width() + at % columns * CELL_WIDTH + x);
        }
      }
    }
  }

  /** Gives up the cells that were drawn over, so that writing the same text again shows it. */
  void yieldToGraphics() {
    for (int at = 0; at < drawn.length; at++) {
      Glyph glyph = drawn[at];
      if (glyph != null && !isIntact(glyph, at % columns, at / columns)) {
        drawn[at] = null;
        buffer.set(at % columns, at / columns, null);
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

  /** Returns the dots that a cursor adds to the byte at an x, within its row. */
  int cursorDots(Position cursor, int x, int pattern) {
    int within = x - cursor.column() * CELL_WIDTH;
    return within >= 0 && within < GLYPH_WIDTH && cursor.column() < columns ? pattern : 0;
  }

  private boolean isIntact(Glyph glyph, int column, int row) {
    for (int x = 0; x < CELL_WIDTH; x++) {
      if (PageBytes.get(canvas, column * CELL_WIDTH + x, row) != columnOf(glyph, x)) {
        return false;
      }
    }
    return true;
  }

  private Glyph glyphOf(Cell cell) {
    if (cell.glyph() != null) {
      return cell.glyph();
    } else if (cell.code() < 2 * SLOTS) {
      return slots[cell.code() % SLOTS];
    } else if (cell.code() == ' ') {
      return EMPTY;
    }
    return rom.characterAt(cell.code())
        .flatMap(character -> BuiltInFont.glyphOf(character, Baseline.HIGH))
        .orElse(EMPTY);
  }

  private static int columnOf(Glyph glyph, int x) {
    int value = 0;
    for (int y = 0; y < 8; y++) {
      value |= (glyph.row(y) & 0x10 >> x) != 0 ? 1 << y : 0;
    }
    return value;
  }
}
