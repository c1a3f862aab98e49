package dev.lcdkit.internal.text.encode;

import java.util.List;

/** One line that was cut from a paragraph. */
public final class VisualLine extends Arranged {
  static final int NO_PIECE = -1;

  /** The piece that is read first, if the cut went through a word. */
  private final int runsOn;

  VisualLine(List<CharSequence> pieces, int runsOn) {
    super(pieces);
    this.runsOn = runsOn;
  }

  @Override
  void encode(CellEncoder encoder, Sink sink) {
    for (int at = 0; at < pieces().size(); at++) {
      for (Cell cell : encoder.cells(pieces().get(at))) {
        if (!sink.cell(at == runsOn && cell.sound() != null ? cell.tied(new Tie.RunsOn()) : cell)) {
          return;
        }
      }
    }
  }
}
