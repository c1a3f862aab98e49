package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Frame;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.screen.Position;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@LcdTest
class PrintingTest {
  @LcdTest("size=20x4")
  void longTextWrapsInReadingOrderOrIsClipped(CharacterDisplay lcd) {
    String[] rows = {"a".repeat(20), "b".repeat(20), "c".repeat(20), "d".repeat(20)};
    lcd.print(String.join("", rows));
    assertScreen(lcd).hasRows(rows);
    lcd.setOverflow(Overflow.CLIP);
    lcd.print(0, 0, "x".repeat(20) + "y".repeat(60));
    assertScreen(lcd).hasRows("x".repeat(20), rows[1], rows[2], rows[3]);
  }

  static Stream<Arguments> controls() {
    return Stream.of(
        Arguments.of("A\nB", "A", "B"),
        Arguments.of("A\r\nB", "A", "B"),
        Arguments.of("ABC\rX", "XBC", ""),
        Arguments.of("A\nB\n", "A", "B"),
        Arguments.of("A\nB\nC", "B", "C"),
        Arguments.of("A\nB\n\n\nC", "", "C"),
        Arguments.of("0123456789abcdef\nB", "0123456789abcdef", "B"),
        Arguments.of("A\tB\t\tC", "A   B       C", ""),
        Arguments.of("AB\bC\r\bD", "DC", ""),
        Arguments.of("0123456789abcdef\bF", "0123456789abcdeF", ""),
        Arguments.of("old\nold\fnew", "new", ""),
        Arguments.of("A\0\1\7\u007F\u0085B", "AB", ""));
  }

  @ParameterizedTest
  @MethodSource("controls")
  void controlCharactersActAsInATerminal(
      String text, String top, String bottom, CharacterDisplay lcd) {
    lcd.print(text);
    assertScreen(lcd).hasRows(top, bottom);
  }

  @Test
  void backspacesKeepTheirPlaceAmongGlyphsAndLongGraphemes(CharacterDisplay lcd) {
    lcd.print(Text.of("\bA👩\bB", Setups.glyph(1), "\bCD\b"));
    assertScreen(lcd).hasRows("ABCD");
    assertThat(lcd.cursor()).isEqualTo(new Position(3, 0));
  }

  @Test
  void aFieldCountsDownWithoutResidue(CharacterDisplay lcd, Emulator emulator) {
    List<Integer> sent = Setups.instructions(emulator);
    lcd.setLine(0, "[...]");
    for (String shown : List.of("100", " 99", "  9")) {
      lcd.setField(1, 0, 3, shown.trim(), Align.RIGHT);
      assertScreen(lcd).hasRows("[" + shown + "]");
    }
    assertThat(sent).doesNotContain(0x01);
  }

  @LcdTest("size=8x2")
  void linesArePaddedClippedAndAligned(CharacterDisplay lcd) {
    lcd.setLine(0, "0123456789");
    lcd.setLine(1, "a\nb", Align.CENTER);
    assertScreen(lcd).hasRows("01234567", "  a b");
    lcd.setLine(0, "x");
    lcd.print("!");
    assertScreen(lcd).hasRows("!", "  a b");
  }

  @LcdTest("size=20x4")
  void regionsHaveTheirOwnCornerAndEdge(CharacterDisplay lcd) {
    lcd.print(0, 0, "gone");
    lcd.draw(
        frame -> {
          Frame box = frame.region(2, 1, 6, 3).region(1, 0, 4, 3);
          box.print(1, 0, "clipped");
          box.row(1).setLine(0, "r", Align.RIGHT);
          box.printCodes(2, 2, 'x', 'y', 'z');
        });
    lcd.edit(frame -> frame.setLine(0, "kept"));
    assertScreen(lcd).hasRows("kept", "    cli", "      r", "     xy");
  }

  @Test
  void aPainterThatThrowsChangesNothing(CharacterDisplay lcd) {
    lcd.print("before");
    assertThatThrownBy(
            () ->
                lcd.draw(
                    frame -> {
                      lcd.print("joined");
                      lcd.setCursorStyle(CursorStyle.BLINK);
                      lcd.recover();
                    }))
        .isInstanceOf(UsageException.class);
    lcd.print("!");
    assertScreen(lcd).hasRows("before!");
    assertThat(Setups.snapshot(lcd).hd44780(0).blinkOn()).isFalse();
  }

  @Test
  void aFrameIsOfNoUseAfterItsUpdate(CharacterDisplay lcd) {
    List<Frame> kept = new ArrayList<>();
    lcd.draw(kept::add);
    assertThatThrownBy(() -> kept.get(0).setLine(0, "late"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("inside");
  }

  @Test
  void positionsOffTheScreenAreExplained(CharacterDisplay lcd) {
    assertThatThrownBy(() -> lcd.moveTo(1, 5))
        .isInstanceOf(UsageException.class)
        .hasMessage(
            "Column 1, row 5 is outside these 16x2 cells. The column comes first, from 0 to 15; then the row, from 0 to 1.");
    assertThatThrownBy(() -> lcd.setField(14, 0, 3, "x", Align.LEFT))
        .hasMessageContaining("room for 1 to 2 columns");
    List<Runnable> wrong =
        List.of(
            () -> lcd.setLine(2, ""),
            () -> lcd.setLine(-1, ""),
            () -> lcd.print(16, 0, "x"),
            () -> lcd.print(-1, 0, "x"),
            () -> lcd.draw(frame -> frame.region(0, 1, 1, 2)),
            () -> lcd.draw(frame -> frame.region(0, 0, 0, 1)),
            () -> lcd.printCodes('a', 256),
            () -> lcd.controller(1));
    wrong.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(UsageException.class));
    assertScreen(lcd).hasRows();
  }

  @Test
  void rawCodesArriveExactly(CharacterDisplay lcd) {
    lcd.printCodes(0x00, 0x0A, 0x0D, 0xFF);
    lcd.print("█");
    assertThat(Setups.snapshot(lcd).codes().get(0)).startsWith(0x00, 0x0A, 0x0D, 0xFF, 0xFF, 0x20);
  }

  @LcdTest("size=8x1")
  void theDatasheetsExampleRunsThroughTheDisplay(CharacterDisplay lcd) {
    lcd.print("HITACHI");
    lcd.setAutoscroll(true);
    lcd.print(" MICROKO");
    assertScreen(lcd).hasRows("MICROKO");
    lcd.shiftCursor(Direction.LEFT);
    lcd.shiftCursor(Direction.LEFT);
    lcd.print("C");
    assertScreen(lcd).hasRows("ICROCO");
    lcd.shiftDisplay(Direction.RIGHT);
    lcd.shiftCursor(Direction.RIGHT);
    lcd.print("M");
    assertScreen(lcd).hasRows("ICROCOM");
    lcd.home();
    assertScreen(lcd).hasRows("HITACHI");
  }

  @LcdTest("size=8x2")
  void textCanRunLeftwards(CharacterDisplay lcd) {
    lcd.setEntryDirection(Direction.LEFT);
    lcd.print(1, 0, "abcd");
    assertScreen(lcd).hasRows("ba", "      dc");
    lcd.clear();
    lcd.print("ab");
    assertScreen(lcd).hasRows("ab");
  }

  @LcdTest("size=8x2")
  void hiddenTextScrollsInByOneInstructionAStep(CharacterDisplay lcd, Emulator emulator) {
    lcd.setOverflow(Overflow.OFF_SCREEN);
    lcd.print("0123456789");
    assertThat(lcd.cursor()).isEqualTo(new Position(10, 0));
    List<Integer> sent = Setups.instructions(emulator);
    assertThat(emulator.measure(() -> lcd.shiftDisplay(Direction.LEFT)).writes()).isEqualTo(1);
    lcd.shiftDisplay(Direction.LEFT);
    assertThat(sent).containsExactly(0x18, 0x18);
    lcd.setLine(1, "fixed");
    assertScreen(lcd).hasRows("23456789", "fixed");
  }

  @Test
  void theCursorIsShownWhereTheNextCharacterGoes(CharacterDisplay lcd) {
    lcd.setCursorStyle(CursorStyle.UNDERLINE);
    lcd.print("0123456789abcdef");
    lcd.setLine(0, "other");
    assertThat(Setups.snapshot(lcd).hd44780(0).address()).isEqualTo(0x40);
    assertScreen(lcd).hasDotsAt(0, 15, "#####.");
    lcd.shiftCursor(Direction.LEFT);
    assertThat(lcd.cursor()).isEqualTo(new Position(15, 0));
  }

  @Test
  void textWrittenWhileOffAppearsWhenOn(CharacterDisplay lcd) {
    lcd.setDisplayOn(false);
    lcd.print("hidden");
    assertScreen(lcd).hasRows();
    lcd.setDisplayOn(true);
    assertScreen(lcd).hasRows("hidden");
  }

  @Test
  void aWholeFrameCancelsAPendingScroll(CharacterDisplay lcd) {
    lcd.print("a\nb\n");
    lcd.draw(frame -> frame.setField(0, 0, 8, "Title"));
    lcd.setField(4, 1, 5, "Value");
    lcd.print("x");
    assertScreen(lcd).hasRows("Title", "x   Value");
  }
}
