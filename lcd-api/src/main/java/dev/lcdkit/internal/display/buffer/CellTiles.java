package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.Tie;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The dots of each cell of a screen buffer, in a font. A wide character is whole or absent. */
final class CellTiles {
  static final int SLOTS = 8;
  private static final Tie.Part NARROW = new Tie.Part(0, 1);

  final Canvas blank;
  private final ScreenBuffer buffer;
  private final CellFont font;
  private final Rom rom;
  private final Canvas[] slots = new Canvas[SLOTS];

  CellTiles(ScreenBuffer buffer, CellFont font, Rom rom) {
    this.buffer = buffer;
    this.font = font;
    this.rom = rom;
    blank = new Canvas(font.width, font.height);
    Arrays.fill(slots, blank);
  }

  void define(int slot, Glyph glyph) {
    slots[slot] = font.tile(glyph);
  }

  /** Returns a cell's dots, which must not be changed, or null if it holds no text. */
  @Nullable Canvas at(int column, int row) {
    Cell cell = shown(column, row);
    if (cell == null) {
      return null;
    } else if (cell.glyph() != null) {
      return font.tile(cell.glyph());
    } else if (cell.kind() != Cell.Kind.RAW) {
      return cell.source().equals(" ") ? blank : font.tile(cell.source(), partOf(cell).index());
    } else if (cell.code() < 2 * SLOTS) {
      return slots[cell.code() % SLOTS];
    }
    return rom.characterAt(cell.code())
        .filter(font::hasNarrow)
        .map(each -> font.tile(each, 0))
        .orElse(blank);
  }

  /** Returns which part of its character a cell shows. */
  Tie.Part partAt(int column, int row) {
    return partOf(shown(column, row));
  }

  List<Degradation> degraded() {
    Set<Degradation> degraded = new LinkedHashSet<>();
    int columns = buffer.layout.columns();
    for (int at = 0; at < columns * buffer.layout.rows(); at++) {
      Cell cell = shown(at % columns, at / columns);
      Degradation degradation = cell == null ? null : cell.degradation(true);
      if (degradation != null) {
        degraded.add(degradation);
      }
    }
    return List.copyOf(degraded);
  }

  /**
   * Returns a cell, or a blank for what is left of a wide character that was cut or overwritten.
   */
  private @Nullable Cell shown(int column, int row) {
    Cell cell = buffer.get(column, row);
    if (cell != null && cell.tie() instanceof Tie.Part part) {
      for (int index = 0; index < part.count(); index++) {
        int other = column - part.index() + index;
        if (other < 0
            || other >= buffer.layout.columns()
            || !cell.tied(new Tie.Part(index, part.count())).equals(buffer.get(other, row))) {
          return Cell.BLANK;
        }
      }
    }
    return cell;
  }

  private static Tie.Part partOf(@Nullable Cell cell) {
    return cell != null && cell.tie() instanceof Tie.Part part ? part : NARROW;
  }
}
