package dev.lcdkit.driver;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Position;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Marquee;
import dev.lcdkit.widget.Pages;
import dev.lcdkit.widget.Widget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Capitals from A stand for the Hebrew letters from alef, so that no editor reorders the rows. */
class RightToLeftTest {
  private static String hebrew(String capitals) {
    StringBuilder text = new StringBuilder();
    capitals.chars().forEach(c -> text.append((char) (c >= 'A' && c <= 'Z' ? c - 'A' + 0x5D0 : c)));
    return text.toString();
  }

  private static void assertRows(CharacterDisplay lcd, String... rows) {
    assertThat(Emulator.of(lcd).snapshot().rows().stream().map(String::stripTrailing))
        .isEqualTo(List.of(rows).stream().map(RightToLeftTest::hebrew).toList());
  }

  @LcdTest
  void aRomWithHebrewGetsItsCodesInVisualOrder(LcdBench bench, @TempDir Path folder)
      throws IOException {
    Path rom =
        Files.writeString(folder.resolve("rom.txt"), "20-7E: ascii\n" + "A0:" + hebrew(" A B C"));
    CharacterDisplay lcd = bench.open("rom=" + rom);
    lcd.setLine(0, hebrew("ABC 21"));
    assertThat(Emulator.of(lcd).snapshot().codes().get(0))
        .startsWith(0x32, 0x31, 0x20, 0xA2, 0xA1, 0xA0);
  }

  @LcdTest
  void numbersAndLatinKeepTheirOrderAndBracketsTurn(CharacterDisplay lcd) {
    lcd.setLine(0, hebrew("ABC (21.5) ok"));
    lcd.setLine(1, Text.of(hebrew("to AB CD!")), Align.RIGHT);
    assertRows(lcd, "ok (21.5) CBA", "       to DC BA!");
  }

  @LcdTest
  void aFieldLosesTheEndOfItsText(CharacterDisplay lcd) {
    lcd.setField(2, 0, 4, hebrew("ABCDEFG"));
    lcd.edit(frame -> frame.print(13, 1, hebrew("ABCDEFG")));
    assertRows(lcd, "  DCBA", "             CBA");
  }

  @LcdTest("size=8x2")
  void printWrapsBeforeItReorders(CharacterDisplay lcd) {
    lcd.print(hebrew("ABCD ABCDEF"));
    assertRows(lcd, "CBA DCBA", "FED");
    assertThat(lcd.cursor()).isEqualTo(new Position(3, 1));
    lcd.print(hebrew("\fAB\nCD 12"));
    assertRows(lcd, "BA", "12 DC");
  }

  @LcdTest("size=8x2")
  void aProgramMayStillDoTheOrderingItself(CharacterDisplay lcd) {
    lcd.setLine(0, Text.of("\u202D" + hebrew("ABC 21")));
    lcd.setEntryDirection(Direction.LEFT);
    lcd.print(7, 1, hebrew("ABC"));
    assertRows(lcd, "ABC 21", "     CBA");
  }

  @LcdTest("size=8x2")
  void aMarqueeStartsAtTheRightAndPagesAreSetAgainstIt(CharacterDisplay lcd) {
    Widget marquee = Marquee.of(hebrew("ABCDE 123 FG")).withPause(ZERO).withStep(ofMillis(1));
    lcd.edit(
        frame -> {
          marquee.draw(frame.row(0), ZERO);
          marquee.draw(frame.row(1), ofMillis(3));
        });
    assertRows(lcd, "23 EDCBA", "F 123 ED");
    lcd.draw(Pages.of(hebrew("ABCDE 123 FG"))::draw);
    assertRows(lcd, "   EDCBA", "  GF 123");
  }
}
