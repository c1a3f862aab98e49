package dev.lcdkit.internal.text.encode;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line that scrolls past a window. It is reordered and encoded whole, since the window may cut a
 * number, a word or a wide character. Safe for several threads.
 */
public final class Ribbon extends Arranged {
  private record Encoded(CellEncoder encoder, List<Cell> cells) {}

  private final VisualLine line;
  private final boolean startsOnTheRight;
  private volatile @Nullable Encoded latest;

  private Ribbon(VisualLine line, boolean startsOnTheRight) {
    super(line.pieces());
    this.line = line;
    this.startsOnTheRight = startsOnTheRight;
  }

  public static Ribbon of(BidiText text) {
    return new Ribbon(text.line(0, text.size()), text.startsOnTheRight(0));
  }

  public boolean startsOnTheRight() {
    return startsOnTheRight;
  }

  /** Returns {@code width} cells from any one on, of a ribbon that repeats after a gap. */
  public CharSequence window(int first, int width, int gap) {
    return new Arranged(pieces()) {
      @Override
      void encode(CellEncoder encoder, Sink sink) {
        List<Cell> cells = cells(encoder);
        for (int column = 0; column < width; column++) {
          int at = Math.floorMod(first + column, cells.size() + gap);
          Cell cell = at < cells.size() ? cells.get(at) : Cell.BLANK;
          boolean cut =
              column + cell.roomNeeded() > width
                  || (cell.tie() instanceof Tie.Part part && part.index() > column);
          if (!sink.cell(cut ? Cell.BLANK : cell)) {
            return;
          }
        }
      }
    };
  }

  @Override
  void encode(CellEncoder encoder, Sink sink) {
    line.encode(encoder, sink);
  }

  @Override
  int width(CellEncoder encoder) {
    return cells(encoder).size();
  }

  private List<Cell> cells(CellEncoder encoder) {
    Encoded encoded = latest;
    if (encoded == null || !encoded.encoder().equals(encoder)) {
      encoded = new Encoded(encoder, withWordsTied(encoder.cells(line)));
      latest = encoded;
    }
    return encoded.cells();
  }

  private static List<Cell> withWordsTied(List<Cell> cells) {
    for (int start = 0; start < cells.size(); ) {
      int end = start + 1;
      while (end < cells.size() && cells.get(end - 1).joins(cells.get(end))) {
        end++;
      }
      List<Cell> word = List.copyOf(cells.subList(start, end));
      for (int at = start; at < end && word.get(0).sound() != null; at++) {
        cells.set(at, cells.get(at).tied(new Tie.Scrolling(at - start, word)));
      }
      start = end;
    }
    return cells;
  }
}
