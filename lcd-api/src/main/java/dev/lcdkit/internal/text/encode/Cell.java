package dev.lcdkit.internal.text.encode;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.text.unicode.Alphabet;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import org.jspecify.annotations.Nullable;

/**
 * What one cell should show, before CGRAM slots are handed out.
 *
 * @param code the ROM code to send, or to fall back on when the glyph gets no slot; below 0x10 only
 *     for {@link Kind#RAW}
 * @param glyph the dots that need a slot
 * @param source the grapheme that was asked for; for a glyph, its fallback
 * @param shownAs the character that {@code code} stands for
 * @param drawnAs the character that {@code glyph} stands for
 * @param sound for a Cyrillic, Greek or Hebrew letter, or a mark that may stand among them, what it
 *     shows when its word goes by sound
 */
public record Cell(
    Kind kind,
    int code,
    @Nullable Glyph glyph,
    String source,
    String shownAs,
    String drawnAs,
    @Nullable Cell sound,
    @Nullable Tie tie) {
  /** The space. */
  public static final Cell BLANK = new Cell(Kind.ROM, ' ', null, " ", " ");

  /** How a cell comes by its dots. */
  public enum Kind {
    /** The ROM has the character, or one that looks the same. */
    ROM,
    /** A plainer form, a transliteration or the replacement mark: the character is degraded. */
    SUBSTITUTE,
    /** A character of the built-in font, or of a graphic display's. */
    LETTER,
    /** The application's own glyph. */
    GLYPH,
    /** A code that the application chose. */
    RAW
  }

  /** Makes a cell that stands alone, and whose glyph, if it has one, is what was asked for. */
  public Cell(Kind kind, int code, @Nullable Glyph glyph, String source, String shownAs) {
    this(kind, code, glyph, source, shownAs, source, null, null);
  }

  /** Returns a cell that holds exactly this code. */
  public static Cell raw(int code) {
    if (code < 0 || code > 0xFF) {
      throw new UsageException("A character code is 0 to 255, not " + code + ".");
    }
    return new Cell(Kind.RAW, code, null, "", "");
  }

  public Cell tied(Tie newTie) {
    return new Cell(kind, code, glyph, source, shownAs, drawnAs, sound, newTie);
  }

  Cell sounding(Cell newSound) {
    return new Cell(kind, code, glyph, source, shownAs, drawnAs, newSound, tie);
  }

  /** Tells whether this and a neighbour are parts of one word. */
  public boolean joins(@Nullable Cell neighbour) {
    if (sound == null || neighbour == null || neighbour.sound == null) {
      return false;
    }
    Alphabet own = Alphabet.of(source);
    Alphabet other = Alphabet.of(neighbour.source);
    return own == null ? other != null : other == null || other == own;
  }

  /** Returns the cells that must fit on the row from here, for this one to be written. */
  public int roomNeeded() {
    return tie instanceof Tie.Part part ? part.count() - part.index() : 1;
  }

  /** Returns how the cell falls short, if it does, given whether its glyph is on the glass. */
  public @Nullable Degradation degradation(boolean drawn) {
    if (glyph != null && drawn) {
      return kind == Kind.SUBSTITUTE ? new Degradation(source, drawnAs) : null;
    }
    return glyph != null || kind == Kind.SUBSTITUTE ? new Degradation(source, shownAs) : null;
  }
}
