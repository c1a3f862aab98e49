package dev.lcdkit.widget;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Align;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.List;
import java.util.stream.IntStream;

class GaugesTest {
  @LcdTest
  void aBarGrowsOneDotAtATimeBesideAnIconOnEitherRom(LcdBench bench) {
    Glyph battery = Glyph.ofRows(14, 27, 17, 17, 17, 17, 31);
    for (String rom : List.of("rom=a00", "rom=a02")) {
      CharacterDisplay lcd = bench.open(rom);
      lcd.setLine(0, battery);
      for (int dots = 0; dots <= 50; dots++) {
        lcd.edit(ProgressBar.of(dots / 50.0).in(1, 0, 10, 1)::draw);
        assertThat(Emulator.of(lcd).snapshot().dots().get(3))
            .isEqualTo("#...#" + "#".repeat(dots) + ".".repeat(75 - dots));
      }
      assertScreen(lcd).hasRows(Text.of(battery, "██████████"));
      assertThat(lcd.degraded()).isEmpty();
    }
  }

  @LcdTest("size=8x2")
  void aBarTakesAnyFraction(CharacterDisplay lcd) {
    lcd.draw(ProgressBar.of(7)::draw);
    assertScreen(lcd).hasRows("████████", "████████");
    lcd.edit(Widget.all(ProgressBar.of(Double.NaN).inRow(0), ProgressBar.of(-1).inRow(1))::draw);
    assertScreen(lcd).hasRows("", "");
  }

  @LcdTest
  void aSparklineScalesToTheValuesOnShow(CharacterDisplay lcd) {
    lcd.draw(
        Widget.all(
                Sparkline.of(999, 10, 11, 12, 13, 14, 15, 16, 17).in(0, 0, 8, 1),
                Sparkline.of(5, Double.NaN, 5).in(0, 1, 4, 1),
                Sparkline.of(-Double.MAX_VALUE, Double.MAX_VALUE).in(5, 1, 2, 1),
                Sparkline.of().in(8, 1, 2, 1))
            ::draw);
    assertScreen(lcd).hasRows("▁▂▃▄▅▆▇█", " ▁ ▁ ▁█");
  }

  @LcdTest("size=8x2")
  void aTallSparklineKeepsAFixedScale(CharacterDisplay lcd) {
    lcd.draw(Sparkline.of(-5, 0, 1, 3, 4, 6, 7, 99).between(0, 7).coarse()::draw);
    assertScreen(lcd).hasRows("    ▂▆██", "▂▂▄█████");
    assertThatThrownBy(() -> Sparkline.of().between(1, 1)).isInstanceOf(UsageException.class);
  }

  @LcdTest("size=20x4")
  void bigDigitsUseFourRowsWhereThereAreFour(CharacterDisplay lcd) {
    lcd.draw(BigDigits.of("-20.4°C").withAlign(Align.RIGHT)::draw);
    assertScreen(lcd)
        .hasRows(
            "       ▀▀█ █▀█ █ █",
            "    ▄▄ ▄▄█ █ █ █▄█",
            "       █   █ █   █",
            "       █▄▄ █▄█.  █°C");
  }

  @LcdTest("size=40x2")
  void twoRowDigitsAreDistinctAndLeaveFiveSlotsFree(CharacterDisplay lcd, Emulator emulator) {
    lcd.draw(BigDigits.of("0123456789")::draw);
    List<List<Integer>> codes = emulator.snapshot().codes();
    assertThat(
            IntStream.range(0, 10)
                .mapToObj(
                    digit ->
                        codes.stream().map(row -> row.subList(4 * digit, 4 * digit + 3)).toList()))
        .doesNotHaveDuplicates();
    assertThat(codes.stream().flatMap(List::stream).filter(code -> code < 0x10).distinct())
        .hasSize(3);
  }

  @LcdTest("size=8x2")
  void aNumberThatDoesNotFitIsShownWholeAndSmall(CharacterDisplay lcd) {
    lcd.draw(BigDigits.of("12:34")::draw);
    assertScreen(lcd).hasRows("12:34");
    lcd.draw(BigDigits.of("7").inRow(1)::draw);
    assertScreen(lcd).hasRows("", "7");
  }

  @LcdTest
  void aNumberThatDoesNotFitShowsThatItDoesNot(CharacterDisplay lcd) {
    lcd.draw(
        Widget.all(
                Widget.number("1013", Align.RIGHT).in(0, 0, 3, 1),
                Widget.number("1013", Align.RIGHT).in(4, 0, 4, 1),
                Widget.number("998", Align.RIGHT).in(9, 0, 4, 1),
                BigDigits.of("1013").in(0, 1, 3, 1))
            ::draw);
    lcd.setField(4, 1, 3, "1013");
    assertScreen(lcd).hasRows("### 1013  998", "### 101");
  }

  @LcdTest("size=8x1")
  void aSparklineTakesACollection(CharacterDisplay lcd) {
    lcd.draw(Sparkline.of(List.of(8, 0.0)).between(0, 8)::draw);
    assertScreen(lcd).hasRows("      █▁");
  }
}
