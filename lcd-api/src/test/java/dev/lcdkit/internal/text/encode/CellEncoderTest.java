package dev.lcdkit.internal.text.encode;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.text.encode.Cell.Kind;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import dev.lcdkit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellEncoderTest {
  private static final class Recorder implements Sink {
    final List<Cell> cells = new ArrayList<>();
    final List<Control> controls = new ArrayList<>();
    int room = Integer.MAX_VALUE;

    @Override
    public boolean cell(Cell cell) {
      cells.add(cell);
      return --room > 0;
    }

    @Override
    public boolean control(Control control) {
      controls.add(control);
      return --room > 0;
    }
  }

  private static Recorder encode(CellEncoder encoder, CharSequence text) {
    Recorder recorder = new Recorder();
    encoder.encode(text, recorder);
    return recorder;
  }

  private static List<Cell> cells(Rom rom, CharSequence text) {
    return encode(new CellEncoder(rom), text).cells;
  }

  static Stream<Arguments> inRom() {
    return Stream.of(
        Arguments.of(Rom.A00, "°äöü", "DF E1 EF F5"),
        Arguments.of(Rom.A02, "°äöü", "B0 E4 F6 FC"),
        Arguments.of(Rom.A00, "xa\u0308█gy", "78 E1 FF 67 79"),
        Arguments.of(Rom.A00, "µμ\u2126ß¥", "E4 E4 F4 E2 5C"),
        Arguments.of(Rom.A00, "СОР’\u00A0Ａ–", "43 4F 50 27 20 41 2D"),
        Arguments.of(Rom.A00, "がパン", "B6 DE CA DF DD"),
        Arguments.of(Rom.A02, "\\~ГЁ❤\uFE0F", "5C 7E 92 CB 9D"),
        Arguments.of(Rom.EUROPEAN, "é°λ", "82 B2 E9"),
        Arguments.of(Rom.CYRILLIC, "Привет Ь", "A8 70 B8 B3 65 BF 20 62"));
  }

  @ParameterizedTest
  @MethodSource("inRom")
  void theRomsOwnCodeOrALookAlikeComesFirst(Rom rom, String text, String codes) {
    List<Cell> cells = cells(rom, text);
    assertThat(cells.stream().map(cell -> "%02X".formatted(cell.code())).collect(joining(" ")))
        .isEqualTo(codes);
    assertThat(cells).allMatch(cell -> cell.kind() == Kind.ROM);
  }

  @Test
  void whatTheRomLacksComesFromTheFontWithAPlainFallback() {
    List<Cell> cells = cells(Rom.A00, "\\~ńćệłЖ€ώ");
    assertThat(cells)
        .allMatch(cell -> cell.kind() == Kind.LETTER && cell.code() == cell.shownAs().charAt(0));
    assertThat(cells.stream().map(Cell::shownAs).collect(joining())).isEqualTo("/-ncelZEo");
    assertThat((Object) cells(Rom.A02, "ń").get(0).glyph())
        .isEqualTo(Glyph.ofRows(0x02, 0x04, 0x00, 0x16, 0x19, 0x11, 0x11, 0x11));
  }

  @Test
  void whatTheFontLacksIsTransliteratedOrMarkedInOneCell() {
    List<Cell> cells = cells(Rom.A00, "ǹ👩\u200D🚀漢\uD800⅓≮①");
    assertThat(cells).allMatch(cell -> cell.kind() == Kind.SUBSTITUTE);
    assertThat(cells.stream().map(Cell::shownAs).collect(joining())).isEqualTo("n?????1");
  }

  @Test
  void aGlyphKeepsItsOwnFallback() {
    Glyph glyph = Glyph.ofRows(1, 2, 3, 4, 5, 6, 7);
    assertThat(cells(Rom.A00, Text.of(glyph.withFallback('°'), glyph.withFallback('é'))))
        .containsExactly(
            new Cell(Kind.GLYPH, 0xDF, glyph, "°", "°"),
            new Cell(Kind.GLYPH, 0x65, glyph, "é", "e"));
    assertThat(cells(Rom.A00, glyph)).containsExactly(new Cell(Kind.GLYPH, 0x3F, glyph, "?", "?"));
  }

  @Test
  void controlCharactersNeverBecomeCodes() {
    Recorder recorder = encode(new CellEncoder(Rom.A00), "\r\n\0\r\t\1 \b\f\033\177");
    assertThat(recorder.cells).containsExactly(Cell.BLANK);
    assertThat(recorder.controls)
        .containsExactly(
            Control.LINE_FEED,
            Control.CARRIAGE_RETURN,
            Control.TAB,
            Control.BACKSPACE,
            Control.FORM_FEED);
  }

  @Test
  void rawCodesAreKeptExactly() {
    assertThat(IntStream.of(0x00, 0x0A, 0x0D, 0xFF).map(code -> Cell.raw(code).code()))
        .containsExactly(0x00, 0x0A, 0x0D, 0xFF);
    assertThatThrownBy(() -> Cell.raw(256)).isInstanceOf(UsageException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abcd", "éééé", "ががが", "\n\n\n\n"})
  void theSinkCanStopIt(String text) {
    for (CharSequence form : List.of(text, Text.of(text))) {
      Recorder recorder = new Recorder();
      recorder.room = 3;
      new CellEncoder(Rom.A00).encode(form, recorder);
      assertThat(recorder.cells.size() + recorder.controls.size()).isEqualTo(3);
    }
  }

  @Test
  void everyCharacterOfTheBasicPlaneEncodesAndEachDrawnLetterHasASound() {
    StringBuilder all = new StringBuilder();
    IntStream.range(' ', 0x10000).forEach(character -> all.append((char) character).append(' '));
    List<Cell> cells = cells(Rom.A00, all);
    assertThat(cells).allMatch(cell -> cell.code() >= ' ');
    assertThat(cells)
        .filteredOn(cell -> cell.sound() != null && cell.kind() == Kind.LETTER)
        .hasSizeGreaterThan(100)
        .allMatch(cell -> cell.sound().shownAs().matches("[A-Za-z'\"]"));
  }

  @Test
  void aLetterThatTheFontLacksTakesItsPlainerFormBeforeItsSound() {
    assertThat(cells(Rom.A00, "ѓשָׁ㎞"))
        .extracting(cell -> cell.degradation(true).shownAs())
        .containsExactly("г", "ש", "?");
  }

  @Provide
  Arbitrary<String> unicode() {
    Arbitrary<String> awkward =
        Arbitraries.of(
            "\u200D", "\u0301", "\u0323", "\uFE0F", "\u0600", "\uD83D", "\uDC68", "👩", "🇵", "ﾞ",
            "\u3099", "か", "\r", "\n", "\b", "\t", "e", "\\");
    Arbitrary<String> any =
        Arbitraries.integers().between(0, Character.MAX_CODE_POINT).map(Character::toString);
    return Arbitraries.oneOf(awkward, any)
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "44780", tries = 400)
  void anyStringGivesItsWidthInSafeCodesOnEveryRom(@ForAll("unicode") String text) {
    for (Rom rom : List.of(Rom.A00, Rom.A02, Rom.EUROPEAN, Rom.CYRILLIC)) {
      Recorder recorder = encode(new CellEncoder(rom), text);
      long spaces =
          recorder.controls.stream().filter(control -> control != Control.BACKSPACE).count();
      assertThat(recorder.cells.size() + spaces).isEqualTo(Text.of(text).width());
      assertThat(recorder.cells).allMatch(cell -> cell.code() >= 0x10 && cell.code() <= 0xFF);
      Recorder viaText = encode(new CellEncoder(rom), Text.of(text));
      assertThat(viaText.cells).isEqualTo(recorder.cells);
      assertThat(viaText.controls).isEqualTo(recorder.controls);
    }
  }
}
