package dev.lcdkit.internal.text.encode;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import org.jspecify.annotations.Nullable;

/**
 * What one cell should show, before CGRAM slots are handed out.
 *
 * @param code the ROM code to send, or to fall back on when the glyph gets no slot; below 0x10 only
 *     for {@link Kind#RAW}
 * @param glyph the dots, for a letter or glyph, and for a substitute that the ROM lacks
 * @param source the grapheme that was asked for; for a glyph, its fallback
 * @param shownAs the character that {@code code} stands for
 * @param drawnAs the character that {@code glyph} stands for
 */
public record Cell(
    Kind kind, int code, @Nullable Glyph glyph, String source, String shownAs, String drawnAs) {
  /** The space. */
  public static final Cell BLANK = new Cell(Kind.ROM, ' ', null, " ", " ");

  /** How a cell comes by its dots. */
  public enum Kind {
    /** The ROM has the character, or one that looks the same. */
    ROM,
    /** A transliteration or the replacement mark: the character is degraded. */
    SUBSTITUTE,
    /** A glyph from the built-in font. */
    LETTER,
    /** The application's own glyph. */
    GLYPH,
    /** A code that the application chose. */
    RAW
  }

  /** Makes a cell whose glyph, if it has one, is what was asked for. */
  public Cell(Kind kind, int code, @Nullable Glyph glyph, String source, String shownAs) {
    this(kind, code, glyph, source, shownAs, source);
  }

  /** Returns how the cell falls short, if it does, given whether its glyph is on the glass. */
  public @Nullable Degradation degradation(boolean drawn) {
    if (glyph != null && drawn) {
      return kind == Kind.SUBSTITUTE ? new Degradation(source, drawnAs) : null;
    }
    return glyph != null || kind == Kind.SUBSTITUTE ? new Degradation(source, shownAs) : null;
  }

  /** Returns a cell that holds exactly this code. */
  public static Cell raw(int code) {
    if (code < 0 || code > 0xFF) {
      throw new UsageException("A character code is 0 to 255, not " + code + ".");
    }
    return new Cell(Kind.RAW, code, null, "", "");
  }
}
