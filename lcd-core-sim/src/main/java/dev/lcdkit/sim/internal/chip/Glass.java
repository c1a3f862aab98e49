package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import java.util.Arrays;
import java.util.OptionalLong;

/** The face of a module at one moment. */
public interface Glass {
  /** What a cell reads as when its dots are no known character. */
  String UNKNOWN = "▒";

  /** Returns the dots, indexed by row and then by column. */
  boolean[][] dots(long time);

  /** Returns what a person would read in a cell. */
  String read(int column, int row);

  /** Returns when the blinking cursor next changes; empty if nothing blinks. */
  default OptionalLong nextBlink(long time) {
    return OptionalLong.empty();
  }

  /** Returns the code that a cell is scanning, also while the display is off. */
  default int code(int column, int row) {
    throw hasNoCodes();
  }

  /** Tells whether some cell shows a DDRAM address of a chip. */
  default boolean shows(int chip, int address) {
    throw hasNoCodes();
  }

  /** Tells whether a cell carries an underline or a blinking block. */
  default boolean hasCursor(int column, int row) {
    throw hasNoCodes();
  }

  private static UsageException hasNoCodes() {
    return new UsageException(
        "A graphic module has no character codes, addresses or cursor. Use dots() or rows().");
  }

  /** Reads five dots by eight, bit 4 leftmost, as the built-in font's character. */
  static String readDots(int[] rows, Baseline baseline) {
    if (Arrays.stream(rows).allMatch(row -> row == 0)) {
      return " ";
    }
    return BuiltInFont.characterOf(Glyph.ofRows(rows), baseline).orElse(UNKNOWN);
  }
}
