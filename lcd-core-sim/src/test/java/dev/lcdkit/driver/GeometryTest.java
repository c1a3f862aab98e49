package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@LcdTest("sim.oscillator=190")
class GeometryTest {
  private static final String TEXT =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789!".repeat(3);

  /** Each run is controller, first address and length, in reading order. */
  @ParameterizedTest
  @CsvSource({
    "8x1, 0:00:8",
    "8x2, 0:00:8 0:40:8",
    "16x1, 0:00:8 0:40:8",
    "16x1-linear, 0:00:16",
    "16x2, 0:00:16 0:40:16",
    "16x4, 0:00:16 0:40:16 0:10:16 0:50:16",
    "20x1, 0:00:20",
    "20x2, 0:00:20 0:40:20",
    "20x4, 0:00:20 0:40:20 0:14:20 0:54:20",
    "24x1, 0:00:24",
    "24x2, 0:00:24 0:40:24",
    "40x1, 0:00:40",
    "10x2, 0:00:10 0:40:10",
    "10x4, 0:00:10 0:40:10 0:0A:10 0:4A:10",
    "12x2, 0:00:12 0:40:12",
    "12x4, 0:00:12 0:40:12 0:0C:12 0:4C:12",
    "32x2, 0:00:32 0:40:32",
    "40x2, 0:00:40 0:40:40",
    "40x4, 0:00:40 0:40:40 1:00:40 1:40:40"
  })
  void textLandsAtTheDatasheetsAddressesOnEveryBus(String size, String runs, LcdBench bench) {
    for (String bus : Setups.BUSES) {
      CharacterDisplay lcd = bench.open(Setups.of(size, bus));
      String text = TEXT.substring(0, lcd.columns() * lcd.rows());
      lcd.print(text);

      Snapshot screen = Setups.snapshot(lcd);
      StringBuilder stored = new StringBuilder();
      for (String run : runs.split(" ", 0)) {
        String[] parts = run.split(":", 0);
        for (int i = 0; i < Integer.parseInt(parts[2]); i++) {
          stored.append(
              (char)
                  screen
                      .hd44780(Integer.parseInt(parts[0]))
                      .ddram(Integer.parseInt(parts[1], 16) + i));
        }
      }
      assertThat(stored).as(bus).hasToString(text);
      assertThat(String.join("", screen.rows())).as(bus).isEqualTo(text);
      assertThat(screen.hd44780(0).twoLines()).isEqualTo(runs.contains(":40:"));
    }
  }

  @LcdTest({"size=16x4", "row-addresses=0x00,0x40,0x14,0x54"})
  void customRowAddressesAreUsed(CharacterDisplay lcd) {
    lcd.print("A\nB\nC\nD");
    assertThat(Setups.snapshot(lcd).hd44780(0).ddram(0x14)).isEqualTo('C');
    assertThat(Setups.snapshot(lcd).hd44780(0).ddram(0x54)).isEqualTo('D');
    assertScreen(lcd).hasRows("A", "B", "C", "D");
  }

  @LcdTest({"size=20x1", "row-addresses=0x00,0x40"})
  void twoAddressesSplitASingleRow(CharacterDisplay lcd) {
    lcd.print("0123456789ABCDEFGHIJ");
    assertThat(Setups.snapshot(lcd).hd44780(0).ddram(0x40)).isEqualTo('A');
    assertScreen(lcd).hasRows("0123456789ABCDEFGHIJ");
  }

  @LcdTest({"size=16x1-linear", "row-addresses=0x40"})
  void oneAddressMovesALinearRow(CharacterDisplay lcd) {
    lcd.print("Far");
    assertThat(Setups.snapshot(lcd).hd44780(0).ddram(0x41)).isEqualTo('a');
    assertScreen(lcd).hasRows("Far");
  }

  @LcdTest("size=16x1")
  void aSplitRowShiftsAsOne(CharacterDisplay lcd) {
    lcd.print("0123456789ABCDEF");
    lcd.shiftDisplay(Direction.LEFT);
    assertScreen(lcd).hasRows("123456789ABCDEF");
    lcd.shiftDisplay(Direction.RIGHT);
    assertScreen(lcd).hasRows("0123456789ABCDEF");
  }

  @LcdTest("size=40x4")
  void bothHalvesOfA40x4HaveGlyphsAndThereIsOneCursor(CharacterDisplay lcd) {
    Glyph heart = Glyph.ofRows(0, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0, 0);
    lcd.print("a".repeat(40) + "b".repeat(40) + "c".repeat(40) + "d".repeat(40));
    lcd.setCursorStyle(CursorStyle.BLINK);
    lcd.print(0, 0, heart);
    lcd.print(39, 3, heart);
    lcd.moveTo(0, 2);

    Snapshot screen = Setups.snapshot(lcd);
    assertScreen(screen)
        .hasRows(
            Text.of(heart, "a".repeat(39)),
            "b".repeat(40),
            "c".repeat(40),
            Text.of("d".repeat(39), heart));
    assertThat(screen.hasCursorAt(0, 2)).isTrue();
    assertThat(screen.hd44780(1).blinkOn()).isTrue();
    assertThat(screen.hd44780(0).blinkOn()).isFalse();
  }

  @LcdTest({"size=16x1-linear", "font=5x10"})
  void theTallFontDrawsDescendersAndHasFourSlots(CharacterDisplay lcd) {
    Glyph tall = Glyph.ofRows(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    lcd.printCodes(0xE7);
    lcd.print(Text.of(tall, Setups.glyphs(0, 4)));

    assertScreen(lcd)
        .hasDotsAt(0, 6, ".####\n....#\n....#\n.###.\n.....")
        .hasRows(Text.of("g", tall, Setups.glyphs(0, 3), "?"));
    assertThat(Setups.snapshot(lcd).codes().get(0)).startsWith(0xE7, 0, 2, 4, 6);
    assertThat(Setups.snapshot(lcd).hd44780(0).cgram(9)).isEqualTo(10);
    assertThatThrownBy(() -> lcd.defineGlyph(4, tall))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("0 to 3");
  }
}
