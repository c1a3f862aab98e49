package dev.lcdkit.internal.text.encode;

import dev.lcdkit.internal.text.encode.Cell.Kind;
import dev.lcdkit.internal.text.unicode.Alphabet;
import dev.lcdkit.internal.text.unicode.LookAlikes;
import dev.lcdkit.internal.text.unicode.Transliteration;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Chooses for each grapheme, in order: the ROM's own code, a look-alike in the ROM, a letter of the
 * built-in font, a plainer form or a transliteration, the replacement mark.
 */
final class RomRepertoire implements Repertoire {
  private static final String MARK = "?";

  private final Rom rom;

  RomRepertoire(Rom rom) {
    this.rom = rom;
  }

  @Override
  public boolean hasKana() {
    return false;
  }

  @Override
  public Cell cellOf(String grapheme) {
    Cell shape = shapeOf(grapheme);
    if (Alphabet.of(grapheme) == null) {
      return shape.kind() == Kind.ROM && Alphabet.isInnerMark(grapheme)
          ? shape.sounding(shape)
          : shape;
    }
    Cell sound = substitute(grapheme, Transliteration.soundOf(grapheme).stream().toList());
    // Where the two agree, as for the Cyrillic o, nothing is lost.
    boolean same = shape.kind() == Kind.ROM && shape.code() == sound.code();
    return shape.sounding(same ? shape : sound);
  }

  private Cell shapeOf(String grapheme) {
    OptionalInt own = codeOf(grapheme);
    if (own.isPresent()) {
      return new Cell(Kind.ROM, own.getAsInt(), null, grapheme, grapheme);
    }
    List<String> standIns = Transliteration.of(grapheme);
    Cell plain = substitute(grapheme, standIns);
    Optional<Glyph> letter = BuiltInFont.glyphOf(grapheme, rom.baseline());
    if (letter.isPresent()) {
      return new Cell(Kind.LETTER, plain.code(), letter.get(), grapheme, plain.shownAs());
    }
    // A stand-in that needs a slot is nearer than any that comes after it.
    for (String standIn : standIns.stream().takeWhile(each -> codeOf(each).isEmpty()).toList()) {
      Glyph glyph = BuiltInFont.glyphOf(standIn, rom.baseline()).orElse(null);
      if (glyph != null) {
        return new Cell(
            Kind.SUBSTITUTE, plain.code(), glyph, grapheme, plain.shownAs(), standIn, null, null);
      }
    }
    return plain;
  }

  private Cell substitute(String grapheme, List<String> standIns) {
    String shownAs =
        standIns.stream().filter(each -> codeOf(each).isPresent()).findFirst().orElse(MARK);
    return new Cell(Kind.SUBSTITUTE, codeOf(shownAs).orElseThrow(), null, grapheme, shownAs);
  }

  private OptionalInt codeOf(String grapheme) {
    OptionalInt own = rom.codeOf(grapheme);
    if (own.isPresent()) {
      return own;
    }
    return LookAlikes.of(grapheme).stream()
        .flatMapToInt(alike -> rom.codeOf(alike).stream())
        .findFirst();
  }
}
