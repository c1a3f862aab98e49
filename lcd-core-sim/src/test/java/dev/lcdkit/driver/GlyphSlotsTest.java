package dev.lcdkit.driver;

import static dev.lcdkit.driver.Setups.glyph;
import static dev.lcdkit.driver.Setups.glyphs;
import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.UnprintableTextException;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.screen.Position;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest
class GlyphSlotsTest {
  @ParameterizedTest
  @CsvSource({"a00, 0xDF, 0xE1, 0xEF, 0xF5", "a02, 0xB0, 0xE4, 0xF6, 0xFC"})
  void theRomsOwnCodesComeFirst(String rom, int degree, int a, int o, int u, LcdBench bench) {
    CharacterDisplay lcd = bench.open("rom=" + rom);
    lcd.print("°äöüa\u0308!");
    assertThat(Setups.snapshot(lcd).codes().get(0)).startsWith(degree, a, o, u, a, 0x21);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a00", "a02", "european", "cyrillic"})
  void lettersThatTheRomLacksReadBackOnEveryRom(String rom, LcdBench bench) {
    CharacterDisplay lcd = bench.open("rom=" + rom);
    lcd.print("Zażółć 21C\nTiếng Việt €\\");
    assertThat(Setups.snapshot(lcd).rows())
        .containsExactly("Zażółć 21C      ", "Tiếng Việt €\\   ");
    assertThat(lcd.degraded()).isEmpty();
  }

  @Test
  void missingLettersTakeSlotsThenDegrade(CharacterDisplay lcd) {
    lcd.setLine(0, "C:\\~ ńć😀!");
    assertThat(Setups.snapshot(lcd).codes().get(0))
        .startsWith(0x43, 0x3A, 0, 1, 0x20, 2, 3, 0x3F, 0x21);
    lcd.draw(frame -> frame.setLine(0, Text.of(glyphs(0, 8), "ń")));
    assertScreen(lcd).hasRows(Text.of(glyphs(0, 8), "n"));
    assertThat(lcd.degraded()).containsExactly(new Degradation("ń", "n"));
  }

  @Test
  void definingAGlyphLeavesTheCursorAndOtherSlots(CharacterDisplay lcd) {
    lcd.defineGlyph(0, glyph(0));
    lcd.setCursorStyle(CursorStyle.BLINK);
    lcd.print("AB");
    lcd.defineGlyph(1, glyph(1));
    assertThat(Setups.snapshot(lcd).hasCursorAt(2, 0)).isTrue();
    lcd.setCursorStyle(CursorStyle.HIDDEN);
    lcd.print("C");
    lcd.printCodes(0, 1);
    assertScreen(lcd).hasRows(Text.of("ABC", glyphs(0, 2)));
  }

  @Test
  void pagesOfSixGlyphsAlternate(CharacterDisplay lcd) {
    for (int page = 0; page < 6; page++) {
      lcd.setLine(0, glyphs(page % 2 * 6, 6));
      assertScreen(lcd).hasRows(glyphs(page % 2 * 6, 6));
    }
  }

  @Test
  void aNinthGlyphFallsBackUntilASlotIsFree(CharacterDisplay lcd) {
    lcd.setLine(1, glyphs(0, 8));
    lcd.setLine(0, glyph(8).withFallback('*'));
    assertScreen(lcd).hasRows("*", glyphs(0, 8));
    assertThat(lcd.degraded()).containsExactly(new Degradation("*", "*"));
    lcd.setLine(1, glyphs(1, 7));
    assertScreen(lcd).hasRows(glyph(8), glyphs(1, 7));
    assertThat(lcd.degraded()).isEmpty();
  }

  @Test
  void ownGlyphsOutrankLettersThatCameFirst(CharacterDisplay lcd) {
    lcd.setLine(0, "ąćęłńśźż");
    lcd.setLine(1, glyphs(0, 2));
    assertScreen(lcd).hasRows("ąćęłńśzz", glyphs(0, 2));
  }

  @Test
  void glyphsInViewOutrankHiddenOnes(CharacterDisplay lcd) {
    lcd.setOverflow(Overflow.OFF_SCREEN);
    lcd.print(Text.of(" ".repeat(16), glyphs(0, 8)));
    lcd.setLine(1, "ż");
    assertScreen(lcd).hasRows("", "ż");
    IntStream.range(0, 8).forEach(unused -> lcd.shiftDisplay(Direction.LEFT));
    assertScreen(lcd).hasRows(Text.of(" ".repeat(8), glyphs(0, 8)));
  }

  @Test
  void equalGlyphsShareASlotAndAreSentOnce(CharacterDisplay lcd) {
    assertThat(Setups.cost(lcd, () -> lcd.setLine(0, Text.of(glyph(1), glyph(1)))).dataBytes())
        .isEqualTo(8 + 2);
    lcd.setLine(0, glyph(2));
    assertThat(Setups.cost(lcd, () -> lcd.setLine(0, glyph(1))).dataBytes()).isEqualTo(1);
  }

  @Test
  void theLongestUnusedGlyphMakesWay(CharacterDisplay lcd) {
    IntStream.of(0, 1, 2, 3, 4, 5, 6, 7, 0, 8).forEach(number -> lcd.setLine(0, glyph(number)));
    assertThat(Setups.snapshot(lcd).codes().get(0)).startsWith(1);
  }

  @Test
  void slotsDefinedByHandOrShownRawAreLeftAlone(CharacterDisplay lcd) {
    lcd.setLine(1, "ż");
    lcd.defineGlyph(0, glyph(0));
    lcd.printCodes(0x0F);
    lcd.print(Text.of(glyphs(0, 7)));
    assertScreen(lcd).hasRows(Text.of(" ", glyphs(0, 7)), "z");
    lcd.setLine(0, glyphs(1, 8));
    assertThat(lcd.degraded()).hasSize(2);
    lcd.releaseGlyph(0);
    assertScreen(lcd).hasRows(glyphs(1, 8), "z");
  }

  @LcdTest("unprintable=error")
  void degradingCanBeAnError(CharacterDisplay lcd) {
    lcd.setLine(0, "ąćęłńśźż");
    assertThatThrownBy(() -> lcd.print(0, 1, "a😀"))
        .isInstanceOf(UnprintableTextException.class)
        .hasMessageContaining("'😀'");
    assertThatThrownBy(() -> lcd.setLine(1, "€"))
        .isInstanceOf(UnprintableTextException.class)
        .hasMessageContaining("'€'");
    assertThat(lcd.cursor()).isEqualTo(new Position(0, 0));
    lcd.setLine(1, "ok");
    assertScreen(lcd).hasRows("ąćęłńśźż", "ok");
  }

  @LcdTest("unprintable=error")
  void takingASlotThatTheScreenNeedsCanBeAnError(CharacterDisplay lcd, Emulator emulator) {
    lcd.setLine(0, "ąćęłńśźż");
    List<Transfer> sent = new ArrayList<>();
    emulator.onTransfer(sent::add);
    assertThatThrownBy(() -> lcd.defineGlyph(0, glyph(1)))
        .isInstanceOf(UnprintableTextException.class)
        .hasMessageContaining("'ż'");
    assertThat(sent).isEmpty();
    lcd.setLine(1, "ok");
    assertScreen(lcd).hasRows("ąćęłńśźż", "ok");

    lcd.setLine(0, "ąćęłńśź");
    lcd.defineGlyph(0, glyph(1));
    lcd.printCodes(0);
    assertScreen(lcd).hasRows(Text.of(glyph(1), "ćęłńśź"), "ok");
  }

  @Test
  void aMegabyteOfMarksIsOneCell(CharacterDisplay lcd) {
    lcd.print("a" + "\u0301\u0323".repeat(500_000) + "b👨‍👩‍👧c\uD800d");
    assertThat(Setups.snapshot(lcd).rows().get(0)).matches(".b\\?c\\?d +");
  }

  @ParameterizedTest
  @ValueSource(strings = {"defineGlyph", "raw"})
  void anySlotCanBeTakenByHandAndGivenBack(String how, CharacterDisplay lcd) {
    lcd.setLine(0, glyphs(0, 8));
    if (how.equals("raw")) {
      lcd.controller(0).setCgramAddress(5 * 8 + 7);
      lcd.controller(0).writeData(0);
    } else {
      lcd.defineGlyph(5, glyph(20));
    }
    lcd.setLine(1, "x");
    assertScreen(lcd).hasRows(Text.of(glyphs(0, 7), "?"), "x");
    assertThat(Setups.snapshot(lcd).codes().get(0)).doesNotContain(5);
    lcd.releaseGlyph(4);
    assertThat(lcd.degraded()).hasSize(1);
    lcd.releaseGlyph(5);
    assertScreen(lcd).hasRows(glyphs(0, 8), "x");
  }

  @Test
  void aLetterLeavesItsSlotBeforeThatIsRedefined(CharacterDisplay lcd, Emulator emulator) {
    lcd.setLine(0, "ąż");
    Set<String> seen = new LinkedHashSet<>();
    emulator.onChange(() -> seen.add(emulator.snapshot().rows().get(0).strip()));
    lcd.defineGlyph(1, glyph(0));
    assertThat(seen).containsExactly("ąż", "ąz");
    assertScreen(lcd).hasRows("ąż");
  }

  @Test
  void hiddenGlyphsTakeSpareSlotsSoThatAShiftStaysOneByte(CharacterDisplay lcd) {
    lcd.setOverflow(Overflow.OFF_SCREEN);
    lcd.print(" ".repeat(16) + "ż");
    assertThat(Setups.cost(lcd, () -> lcd.shiftDisplay(Direction.LEFT)).writes()).isEqualTo(1);
    assertScreen(lcd).hasRows(" ".repeat(15) + "ż");
  }
}
