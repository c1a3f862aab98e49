package dev.lcdkit.sim.internal.glass;

import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import java.util.Arrays;

/** The face of a module at one moment. */
public interface Glass {
  /** What a cell reads as when its dots are no known character. */
  String UNKNOWN = "▒";

  /** Returns the width of a cell in dots. */
  int cellWidth();

  /** Returns the height of a cell in dots. */
  int cellHeight();

  /** Returns the width of the whole face in dots. */
  int width();

  /** Returns the dots, indexed by row and then by column. */
  boolean[][] dots(long time);

  /** Returns what a person would read in a cell. */
  String read(int column, int row);

  /** Reads five dots by eight, bit 4 leftmost, as the built-in font's character. */
  static String readDots(int[] rows, Baseline baseline) {
    if (Arrays.stream(rows).allMatch(row -> row == 0)) {
      return " ";
    }
    return BuiltInFont.characterOf(Glyph.ofRows(rows), baseline).orElse(UNKNOWN);
  }
}
