package dev.lcdkit.internal.text.encode;

import dev.lcdkit.internal.text.encode.Cell.Kind;
import dev.lcdkit.internal.text.unicode.Graphemes;
import dev.lcdkit.internal.text.unicode.Runs;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import dev.lcdkit.text.Text;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Turns text into cells, in the order given. Safe for several threads. */
public final class CellEncoder {
  private static final int MOST_REMEMBERED = 1024;

  private final Repertoire repertoire;

  /** A race only makes an equal cell twice. */
  private final @Nullable Cell[] ascii = new Cell[0x80];

  private final Map<String, Cell> remembered = new ConcurrentHashMap<>();

  /** Encodes for a character display. */
  public CellEncoder(Rom rom) {
    this(new RomRepertoire(rom));
  }

  public CellEncoder(Repertoire repertoire) {
    this.repertoire = repertoire;
  }

  /**
   * Streams a string, a {@link Glyph} or a {@link Text} to the sink, until it ends or is stopped.
   */
  public void encode(CharSequence text, Sink sink) {
    if (text instanceof Arranged arranged) {
      arranged.encode(this, sink);
      return;
    }
    if (text instanceof String plain) {
      encodeString(plain, sink);
      return;
    }
    for (CharSequence run : Runs.of(text)) {
      if (!(run instanceof Glyph ? emit(run, sink) : encodeString(run, sink))) {
        return;
      }
    }
  }

  /** Returns the cells that text takes on one row. */
  public int width(CharSequence text) {
    return text instanceof Arranged arranged ? arranged.width(this) : cells(text).size();
  }

  /** Returns text as the cells of one row, where a tab or a line break is a space. */
  List<Cell> cells(CharSequence text) {
    List<Cell> cells = new ArrayList<>();
    encode(text, cells::add);
    return cells;
  }

  private boolean encodeString(CharSequence text, Sink sink) {
    int length = text.length();
    for (int at = 0; at < length; at++) {
      char character = text.charAt(at);
      boolean standsAlone = at + 1 == length || text.charAt(at + 1) < ascii.length;
      if (!isPrintableAscii(character) || !standsAlone) {
        return Graphemes.split(
            CharBuffer.wrap(text, at, length), repertoire.hasKana(), piece -> emit(piece, sink));
      }
      if (!sink.cell(asciiCell(character))) {
        return false;
      }
    }
    return true;
  }

  private boolean emit(CharSequence piece, Sink sink) {
    if (piece instanceof Glyph glyph) {
      Cell fallback = cellOf(glyph.toString());
      return sink.cell(
          new Cell(Kind.GLYPH, fallback.code(), glyph, glyph.toString(), fallback.shownAs()));
    }
    return switch (piece.charAt(0)) {
      case '\r' -> sink.control(Control.CARRIAGE_RETURN);
      case '\n' -> sink.control(Control.LINE_FEED);
      case '\t' -> sink.control(Control.TAB);
      case '\b' -> sink.control(Control.BACKSPACE);
      case '\f' -> sink.control(Control.FORM_FEED);
      default -> emitParts(cellOf(piece.toString()), sink);
    };
  }

  private static boolean emitParts(Cell first, Sink sink) {
    boolean more = sink.cell(first);
    for (int index = 1; more && index < first.roomNeeded(); index++) {
      more = sink.cell(first.tied(new Tie.Part(index, first.roomNeeded())));
    }
    return more;
  }

  private Cell cellOf(String grapheme) {
    if (grapheme.length() == 1 && isPrintableAscii(grapheme.charAt(0))) {
      return asciiCell(grapheme.charAt(0));
    }
    if (remembered.size() >= MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(grapheme, repertoire::cellOf);
  }

  private Cell asciiCell(char character) {
    Cell cell = ascii[character];
    if (cell == null) {
      cell = repertoire.cellOf(String.valueOf(character));
      ascii[character] = cell;
    }
    return cell;
  }

  private static boolean isPrintableAscii(char character) {
    return character >= ' ' && character <= '~';
  }
}
