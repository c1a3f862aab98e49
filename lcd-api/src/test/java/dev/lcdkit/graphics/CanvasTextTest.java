package dev.lcdkit.graphics;

import static dev.lcdkit.graphics.Ink.INVERT;
import static dev.lcdkit.graphics.Ink.LIT;
import static dev.lcdkit.graphics.TestFonts.drawn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Degradation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanvasTextTest {
  private static final Font TINY = TestFonts.read(TestFonts.BDF);
  private static final Font BUILT_IN = Font.builtIn();

  /** Draws cell by cell, so that nothing is reordered or wrapped. */
  private static Canvas cells(int columns, String... rows) {
    Canvas canvas = new Canvas(6 * columns, 8 * rows.length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length(); column++) {
        canvas.text(6 * column, 8 * row, rows[row].substring(column, column + 1), LIT);
      }
    }
    return canvas;
  }

  private static Canvas box(int columns, int rows, String text, Align align) {
    Canvas canvas = new Canvas(6 * columns, 8 * rows);
    canvas.textBox(0, 0, 6 * columns, 8 * rows, text, BUILT_IN, align, LIT);
    return canvas;
  }

  @Test
  void aScaledFontHasASquareForEachDot() {
    Canvas small = drawn("g5℃", BUILT_IN);
    Canvas large = drawn("g5℃", BUILT_IN.scaled(3));
    assertThat(large.width()).isEqualTo(54);
    assertThat(large.height()).isEqualTo(24);
    for (int at = 0; at < 54 * 24; at++) {
      assertThat(large.isLit(at % 54, at / 54)).isEqualTo(small.isLit(at % 54 / 3, at / 54 / 3));
    }
    assertThat(BUILT_IN.scaled(2).scaled(3)).isEqualTo(BUILT_IN.scaled(6)).isNotEqualTo(BUILT_IN);
    assertThatThrownBy(() -> BUILT_IN.scaled(0)).hasMessageContaining("1 to 512 in all, not 0");
    assertThatThrownBy(() -> Font.installed("Serif", 0)).hasMessageContaining("1 to 256");
  }

  @Test
  void aFallbackFillsInOnTheSameBaseline() {
    assertThat(TINY.has("AL")).isFalse();
    assertThat(drawn("AL", TINY.withFallback(BUILT_IN)))
        .hasToString(
            """
            ....#.....
            ....#.....
            ....#.....
            ....#.....
            .#..#.....
            ###.#.....
            #.#.#####.
            ..........
            """);
  }

  @Test
  void aMarkStandsClearOfItsLetterAndOfTheMarkBefore() {
    assertThat(drawn("ÁA\u0301\u0301", TINY))
        .hasToString(
            """
            .....#..
            .#...#..
            .#...#..
            ###.###.
            #.#.#.#.
            ........
            """);
  }

  @Test
  void whatTheFontLacksIsReportedIfItIsOnTheCanvas() {
    Canvas canvas = new Canvas(30, 6);
    canvas.text(0, 0, "Ä漢А\n\n語", TINY, LIT);
    assertThat(canvas.degraded())
        .containsExactly(new Degradation("Ä", "A"), new Degradation("漢", "?"));
  }

  @Test
  void kanaAreHalfWidthOnlyWhereNoFontHasThem() {
    assertThat(drawn("がか\u3099", BUILT_IN)).isEqualTo(cells(4, "ｶﾞｶﾞ"));
    Font japanese = TestFonts.read(TestFonts.HEX.replace("4E00", "304C"));
    assertThat(BUILT_IN.withFallback(japanese).width("がか\u3099")).isEqualTo(32);
  }

  @ParameterizedTest
  @CsvSource({
    "one two three, LEFT, 'one two|three'",
    "one two three, RIGHT, 'one two|  three'",
    "one three, CENTER, '  one| three'",
    "abcdefghij, LEFT, 'abcdefg|hij'",
    "well-known, LEFT, 'well-|known'",
    "temp -21.5, LEFT, 'temp|-21.5'",
    "a b 21.5°C, LEFT, 'a b|21.5°C'",
    "'a\n\n b  ', LEFT, 'a|| b'",
    "漢字漢字漢字漢。字, LEFT, '??????|?｡?'",
    "ab 한국어한국어, LEFT, 'ab|??????'",
    "שלום עולם 21, RIGHT, '   םולש|21 םלוע'"
  })
  void aBoxWrapsAndAligns(String text, Align align, String expected) {
    String[] rows = expected.split("\\|", -1);
    assertThat(box(7, rows.length, text, align)).isEqualTo(cells(7, rows));
    assertThat(BUILT_IN.height(text, 42)).isEqualTo(8 * rows.length);
  }

  @Test
  void nothingIsDrawnOutsideABoxNorAnyPartOfALaterLine() {
    Canvas canvas = new Canvas(12, 16);
    canvas.textBox(0, 0, 6, 15, "AB", BUILT_IN, Align.LEFT, LIT);
    assertThat(canvas).isEqualTo(cells(2, "A", ""));
    Canvas narrow = new Canvas(5, 4);
    narrow.textBox(1, 1, 3, 2, "█", BUILT_IN, Align.LEFT, LIT);
    assertThat(narrow).hasToString(".....\n.###.\n.###.\n.....\n");
  }

  @Test
  void rightToLeftTextIsDrawnInVisualOrder() {
    assertThat(drawn("שלום (21)", BUILT_IN)).isEqualTo(cells(9, "(21) םולש"));
  }

  @Test
  void invertingFlipsADotOnceWhereLettersOverlap() {
    Font tight = TestFonts.read(TestFonts.BDF.replace("DWIDTH 4", "DWIDTH 2"));
    Canvas canvas = new Canvas(4, 6);
    canvas.text(0, 0, "AA", tight, INVERT);
    assertThat(canvas).isEqualTo(drawn("AA", tight));
  }

  @Test
  void anyCoordinatesWillDo() {
    Canvas canvas = new Canvas(8, 8);
    int most = Integer.MAX_VALUE;
    canvas.text(most, most, "A\nA", BUILT_IN.scaled(512), LIT);
    canvas.textBox(most, 0, most, most, "A", BUILT_IN, Align.RIGHT, LIT);
    canvas.textBox(0, 0, -1, 8, "A", BUILT_IN, Align.RIGHT, LIT);
    canvas.graph(most, most, most, most, new double[] {0, 1}, 0, 1, LIT);
    canvas.bar(0, 0, 0, 8, 1, LIT);
    assertThat(canvas).isEqualTo(new Canvas(8, 8));
  }
}
