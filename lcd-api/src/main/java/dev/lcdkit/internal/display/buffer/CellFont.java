package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.internal.text.encode.Repertoire;
import dev.lcdkit.internal.text.encode.Tie;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A font set in cells of its narrow size, where a wide character takes two or more. Safe for
 * several threads.
 */
final class CellFont implements Repertoire {
  private static final int GLYPH_WIDTH = 5;
  private static final int GLYPH_HEIGHT = 8;
  private static final int MOST_FONTS = 8;
  private static final int MOST_TILES = 1024;

  /** A widget on a canvas names its font anew in every update. */
  private static final Map<Font, CellFont> RECENT = new ConcurrentHashMap<>();

  private record Piece(String grapheme, int part) {}

  final int width;
  final int height;
  final CellEncoder encoder = new CellEncoder(this);

  private final Font font;
  private final boolean builtIn;

  /** The dots across that a solid block takes, and so a glyph and the cursor. */
  final int inkWidth;

  private final Map<Object, Canvas> tiles = new ConcurrentHashMap<>();

  private CellFont(Font own) {
    builtIn = own.equals(Font.builtIn());
    height = own.lineHeight();
    width = narrowWidth(own);
    // Widgets draw with the built-in font's blocks and arrows, which many fonts lack.
    Font completed = own.withFallback(Font.builtIn());
    font = completed.lineHeight() == height && width >= Canvas.CELL_WIDTH ? completed : own;
    inkWidth = own.has("█") ? inkWidthOf(draw(new Piece("█", 0))) : width;
  }

  static CellFont of(Font font) {
    if (RECENT.size() > MOST_FONTS) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(font, CellFont::new);
  }

  /** Returns the width of the widest ASCII character or, in a font with none, half the height. */
  private static int narrowWidth(Font font) {
    int widest = 0;
    for (char code = '!'; code <= '~'; code++) {
      String character = String.valueOf(code);
      widest = Math.max(widest, font.has(character) ? font.width(character) : 0);
    }
    return widest > 0 ? widest : (font.lineHeight() + 1) / 2;
  }

  private int inkWidthOf(Canvas block) {
    int across = width;
    while (across > 1 && !block.isLit(across - 1, height / 2)) {
      across--;
    }
    return across;
  }

  @Override
  public boolean hasKana() {
    return !builtIn;
  }

  @Override
  public Cell cellOf(String grapheme) {
    List<Degradation> degraded = tile(grapheme, 0).degraded();
    Cell cell =
        degraded.isEmpty()
            ? new Cell(Cell.Kind.LETTER, ' ', null, grapheme, grapheme)
            : new Cell(Cell.Kind.SUBSTITUTE, ' ', null, grapheme, degraded.get(0).shownAs());
    int parts = grapheme.charAt(0) <= '~' ? 1 : (font.width(grapheme) + width - 1) / width;
    return parts > 1 ? cell.tied(new Tie.Part(0, parts)) : cell;
  }

  boolean hasNarrow(String character) {
    return font.has(character) && font.width(character) <= width;
  }

  /** Returns the dots of one cell of a character. They must not be changed. */
  Canvas tile(String grapheme, int part) {
    return remembered().computeIfAbsent(new Piece(grapheme, part), key -> draw((Piece) key));
  }

  /** As for a character. The glyph is stretched, so that it lines up with the font's blocks. */
  Canvas tile(Glyph glyph) {
    return remembered().computeIfAbsent(glyph, key -> stretch(glyph));
  }

  private Map<Object, Canvas> remembered() {
    if (tiles.size() >= MOST_TILES) {
      tiles.clear();
    }
    return tiles;
  }

  private Canvas draw(Piece piece) {
    Canvas tile = new Canvas(width, height);
    tile.text(-piece.part() * width, 0, piece.grapheme(), font, Ink.LIT);
    return tile;
  }

  private Canvas stretch(Glyph glyph) {
    Canvas tile = new Canvas(width, height);
    for (int y = 0; y < height; y++) {
      int row = glyph.row((2 * y + 1) * GLYPH_HEIGHT / (2 * height));
      for (int x = 0; x < inkWidth; x++) {
        if ((row & 0x10 >> ((2 * x + 1) * GLYPH_WIDTH / (2 * inkWidth))) != 0) {
          tile.pixel(x, y, Ink.LIT);
        }
      }
    }
    return tile;
  }
}
