package dev.lcdkit.text;

/** One character of the built-in font, on each baseline. */
record Letter(Glyph high, Glyph low) {
  private static final int ROWS = 8;
  private static final Glyph NOTHING = Glyph.ofRows(new int[ROWS]);

  /** Seven rows move with the baseline. Eight fill the cell, and have nowhere to move. */
  static Letter drawn(int... rows) {
    Glyph glyph = Glyph.ofRows(rows);
    return new Letter(glyph, rows.length == ROWS ? glyph : overlay(glyph, 1, NOTHING, 0));
  }

  Glyph on(Baseline baseline) {
    return baseline == Baseline.HIGH ? high : low;
  }

  /** The low baseline's extra row becomes a gap under a two-row accent, as in ROM A02. */
  Letter withAbove(Letter accent) {
    int drop = accent.high.row(1) == 0 ? 1 : 0;
    return new Letter(overlay(high, 0, accent.high, 0), overlay(low, 0, accent.high, drop));
  }

  /** The low baseline has no row beneath it, so the letter rises by one, as A02's own ç does. */
  Letter withBelow(Letter accent) {
    Glyph glyph = overlay(high, 0, accent.high, 0);
    return new Letter(glyph, glyph);
  }

  private static Glyph overlay(Glyph first, int firstDrop, Glyph second, int secondDrop) {
    int[] rows = new int[ROWS];
    for (int y = 0; y < ROWS; y++) {
      rows[y] = first.row(y - firstDrop) | second.row(y - secondDrop);
    }
    return Glyph.ofRows(rows);
  }
}
