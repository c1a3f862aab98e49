package dev.lcdkit.internal.text.encode;

import dev.lcdkit.internal.text.encode.Cell.Kind;
import dev.lcdkit.internal.text.unicode.Graphemes;
import dev.lcdkit.internal.text.unicode.LookAlikes;
import dev.lcdkit.internal.text.unicode.Runs;
import dev.lcdkit.internal.text.unicode.Transliteration;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import dev.lcdkit.text.Text;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Chooses for each grapheme, in order: the ROM's own code, a look-alike in the ROM, a letter of the
 * built-in font, a plainer form or a transliteration, the replacement mark. Not safe for several
 * threads.
 */
public final class CellEncoder {
  private static final String MARK = "?";
  private static final int MOST_REMEMBERED = 1024;

  private final @Nullable Rom rom;
  private final @Nullable Cell[] ascii = new Cell[0x80];
  private final Map<String, Cell> remembered = new HashMap<>();

  /** Encodes for a character display. */
  public CellEncoder(Rom rom) {
    this.rom = rom;
  }

  private CellEncoder() {
    this.rom = null;
  }

  /** Encodes for a graphic display: every cell carries the glyph to draw, and codes are ASCII. */
  public static CellEncoder withoutRom() {
    return new CellEncoder();
  }

  /**
   * Streams a string, a {@link Glyph} or a {@link Text} to the sink, until it ends or is stopped.
   */
  public void encode(CharSequence text, Sink sink) {
    for (CharSequence run : Runs.of(text)) {
      if (!(run instanceof Glyph ? emit(run, sink) : encodeString(run, sink))) {
        return;
      }
    }
  }

  private boolean encodeString(CharSequence text, Sink sink) {
    int length = text.length();
    for (int at = 0; at < length; at++) {
      char character = text.charAt(at);
      boolean standsAlone = at + 1 == length || text.charAt(at + 1) < ascii.length;
      if (!isPrintableAscii(character) || !standsAlone) {
        return Graphemes.split(CharBuffer.wrap(text, at, length), piece -> emit(piece, sink));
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
      default -> sink.cell(cellOf(piece.toString()));
    };
  }

  private Cell cellOf(String grapheme) {
    if (grapheme.length() == 1 && isPrintableAscii(grapheme.charAt(0))) {
      return asciiCell(grapheme.charAt(0));
    }
    if (remembered.size() >= MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(grapheme, this::choose);
  }

  private Cell asciiCell(char character) {
    Cell cell = ascii[character];
    if (cell == null) {
      cell = choose(String.valueOf(character));
      ascii[character] = cell;
    }
    return cell;
  }

  private Cell choose(String grapheme) {
    OptionalInt own = codeOf(grapheme);
    if (rom != null && own.isPresent()) {
      return new Cell(Kind.ROM, own.getAsInt(), null, grapheme, grapheme);
    }
    String shownAs = own.isPresent() ? grapheme : standInFor(grapheme);
    int code = codeOf(shownAs).orElseThrow();
    Baseline baseline = rom == null ? Baseline.HIGH : rom.baseline();
    Optional<Glyph> letter = BuiltInFont.glyphOf(grapheme, baseline);
    if (letter.isPresent()) {
      return new Cell(Kind.LETTER, code, letter.get(), grapheme, shownAs);
    }
    String drawnAs =
        Transliteration.of(grapheme).stream()
            .filter(form -> form.equals(shownAs) || BuiltInFont.glyphOf(form, baseline).isPresent())
            .findFirst()
            .orElse(shownAs);
    if (rom != null && drawnAs.equals(shownAs)) {
      return new Cell(Kind.SUBSTITUTE, code, null, grapheme, shownAs);
    }
    Glyph drawn = BuiltInFont.glyphOf(drawnAs, baseline).orElseThrow();
    return new Cell(
        Kind.SUBSTITUTE, code, drawn, grapheme, rom == null ? drawnAs : shownAs, drawnAs);
  }

  private String standInFor(String grapheme) {
    return Transliteration.of(grapheme).stream()
        .filter(standIn -> codeOf(standIn).isPresent())
        .findFirst()
        .orElse(MARK);
  }

  private OptionalInt codeOf(String grapheme) {
    OptionalInt own = exactCodeOf(grapheme);
    if (own.isPresent()) {
      return own;
    }
    return LookAlikes.of(grapheme).stream()
        .flatMapToInt(alike -> exactCodeOf(alike).stream())
        .findFirst();
  }

  private OptionalInt exactCodeOf(String grapheme) {
    if (rom != null) {
      return rom.codeOf(grapheme);
    }
    return grapheme.length() == 1 && isPrintableAscii(grapheme.charAt(0))
        ? OptionalInt.of(grapheme.charAt(0))
        : OptionalInt.empty();
  }

  private static boolean isPrintableAscii(char character) {
    return character >= ' ' && character <= '~';
  }
}
