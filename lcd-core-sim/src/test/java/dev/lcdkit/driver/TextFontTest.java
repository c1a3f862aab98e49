package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.UnprintableTextException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.menu.FrontPanel;
import dev.lcdkit.menu.Menu;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Position;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Marquee;
import dev.lcdkit.widget.Pages;
import dev.lcdkit.widget.Widget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFontTest {
  @TempDir static Path folder;
  private static Path file;
  private static Font font;

  /** Unifont's sizes, with random dots. */
  @BeforeAll
  static void writeFont() throws IOException {
    Random random = new Random(17);
    StringBuilder hex = new StringBuilder("0020:" + "0".repeat(32) + "\n");
    for (char character : "abcdefghijklmnopqrstuvwxyz0123456789>?液晶顯示器が".toCharArray()) {
      byte[] dots = new byte[character < 0x80 ? 16 : 32];
      random.nextBytes(dots);
      hex.append("%04X:%s\n".formatted((int) character, HexFormat.of().formatHex(dots)));
    }
    file = Files.writeString(folder.resolve("test.hex"), hex);
    font = Font.load(file);
  }

  private static CharacterDisplay open(LcdBench bench) {
    return bench.open("size=128x64", "text.font=" + file);
  }

  private static Canvas drawn(int width, String... rows) {
    Canvas canvas = new Canvas(width, 64);
    canvas.text(0, 0, String.join("\n", rows), font, Ink.LIT);
    return canvas;
  }

  private static void assertRows(CharacterDisplay lcd, String... rows) {
    assertScreen(lcd).hasDots(drawn(Emulator.of(lcd).snapshot().width(), rows).toDotArt());
  }

  @LcdTest
  void aCellIsTheNarrowSizeOnEveryGraphicController(LcdBench bench) {
    for (String module : List.of("controller=ks0108", "controller=st7920", "size=192x64")) {
      CharacterDisplay lcd = bench.open("size=128x64", module, "text.font=" + file);
      assertThat(lcd.columns()).isEqualTo(module.contains("192") ? 24 : 16);
      assertThat(lcd.rows()).isEqualTo(4);
      lcd.print("液晶顯示器 ok\n");
      lcd.setField(0, 3, 16, Text.of("が1"), Align.RIGHT);
      assertRows(lcd, "液晶顯示器 ok", "", "", "             が1");
      assertThat(lcd.degraded()).isEmpty();
    }
  }

  @LcdTest
  void aWideCharacterIsNeverShownByHalf(LcdBench bench) {
    CharacterDisplay lcd = open(bench);
    lcd.print("0123456789abcde液晶");
    assertThat(lcd.cursor()).isEqualTo(new Position(4, 1));
    lcd.setField(0, 2, 5, "顯示器");
    lcd.setLine(3, "液晶顯");
    lcd.print(1, 3, "xy");
    assertRows(lcd, "0123456789abcde", "液晶", "顯示", " xy 顯");
    lcd.shiftDisplay(Direction.LEFT);
    assertRows(lcd, "123456789abcde", " 晶", " 示", "xy 顯");
    lcd.clear();
    lcd.setEntryDirection(Direction.LEFT);
    lcd.print(2, 0, "液晶");
    assertRows(lcd, " 液", "              晶");
  }

  @LcdTest
  void noWritingLeavesHalfACharacterOnAnyModuleEitherWayUp(LcdBench bench) {
    Random random = new Random(17);
    for (String module : List.of("controller=ks0108", "controller=st7920", "size=192x64")) {
      for (int rotation : List.of(0, 180)) {
        CharacterDisplay lcd =
            bench.open("size=128x64", module, "rotate=" + rotation, "text.font=" + file);
        for (int step = 0; step < Integer.getInteger("fuzz.rounds", 25); step++) {
          int column = random.nextInt(lcd.columns());
          int width = 1 + random.nextInt(lcd.columns() - column);
          int row = random.nextInt(4);
          String text = "液a晶液ba晶晶液a".substring(random.nextInt(10));
          Widget marquee = Marquee.of(text).withPause(ZERO).in(column, row, width, 1);
          Direction direction = random.nextBoolean() ? Direction.LEFT : Direction.RIGHT;
          switch (random.nextInt(6)) {
            case 0, 1 -> lcd.print(column, row, text);
            case 2 ->
                lcd.setField(
                    column, row, width, text, List.of(Align.values()).get(random.nextInt(3)));
            case 3 -> lcd.edit(frame -> marquee.draw(frame, ofMillis(random.nextInt(9000))));
            case 4 -> lcd.shiftDisplay(direction);
            default -> lcd.setEntryDirection(direction);
          }
          assertWholeCharacters(lcd, rotation);
        }
      }
    }
  }

  private static void assertWholeCharacters(CharacterDisplay lcd, int rotation) {
    String dots = String.join("\n", Emulator.of(lcd).snapshot().dots());
    Canvas glass = Canvas.of(rotation == 0 ? dots : new StringBuilder(dots).reverse().toString());
    for (int top = 0; top < glass.height(); top += 16) {
      for (int left = 0; left < glass.width(); ) {
        left += font.width(characterAt(glass, left, top));
      }
    }
  }

  private static String characterAt(Canvas glass, int left, int top) {
    for (String character : List.of(" ", "a", "b", "液", "晶")) {
      Canvas whole = new Canvas(font.width(character), 16);
      whole.text(0, 0, character, font, Ink.LIT);
      if (IntStream.range(0, whole.width() * 16)
          .allMatch(
              at -> whole.isLit(at / 16, at % 16) == glass.isLit(left + at / 16, top + at % 16))) {
        return character;
      }
    }
    throw new AssertionError("No whole character at " + left + ", " + top + " of\n" + glass);
  }

  @LcdTest
  void widgetsAndMenusCountItAsTwoCells(LcdBench bench) {
    CharacterDisplay lcd = open(bench);
    Widget marquee = Marquee.of("液晶顯示器").withPause(ZERO).withStep(ofMillis(1));
    lcd.draw(
        frame -> {
          marquee.in(0, 0, 6, 1).draw(frame, ofMillis(1));
          marquee.in(0, 1, 6, 1).draw(frame, ofMillis(2));
          Pages.of("a 液晶顯示器").in(0, 2, 7, 2).draw(frame);
        });
    assertRows(lcd, " 晶顯", "晶顯示", "a 液晶", "顯示器");
    try (FrontPanel panel = FrontPanel.of(lcd).menu(Menu.of("液晶").value("顯示器", () -> "が"))) {
      panel.start();
      Emulator.of(lcd).advance(ofSeconds(1));
      assertRows(lcd, "      液晶", ">顯示器       が");
    }
  }

  @LcdTest
  void aGlyphFillsItsCellAndTheCursorSpansItsCharacter(LcdBench bench) {
    CharacterDisplay lcd = open(bench);
    lcd.print(Text.of("液", Glyph.ofRows(0x15, 0, 0, 0, 0, 0, 0, 0)));
    lcd.moveTo(1, 0);
    lcd.setCursorStyle(CursorStyle.UNDERLINE);
    Canvas expected = drawn(128, "液");
    expected.bitmap(16, 0, Canvas.of("##.##.##\n##.##.##"), Ink.LIT);
    expected.line(0, 15, 15, 15, Ink.LIT);
    assertScreen(lcd).hasDots(expected.toDotArt());
  }

  @LcdTest
  void drawingOnOneHalfLeavesTheOther(LcdBench bench) {
    GraphicDisplay display = bench.openGraphic("text.font=" + file);
    display.text().print("液");
    display.edit(canvas -> canvas.pixel(12, 3, Ink.INVERT));
    Canvas expected = drawn(128, "液");
    expected.pixel(12, 3, Ink.INVERT);
    assertScreen(display).hasDots(expected.toDotArt());
    display.text().setLine(0, "液");
    assertRows(display.text(), "液");
  }

  @LcdTest
  void theBuiltInFontFillsInAndTheRestDegrades(LcdBench bench) {
    CharacterDisplay lcd = open(bench);
    lcd.print("→漢");
    assertThat(lcd.degraded()).containsExactly(new Degradation("漢", "?"));
  }

  @LcdTest
  void aWidgetSharesAnUpdateWithGraphics(LcdBench bench) {
    GraphicDisplay display = bench.openGraphic("unprintable=error");
    display.draw(
        canvas -> {
          canvas.invert();
          Widget.text("液a", Align.RIGHT).inRow(0).onCanvas(3, 5, 37, 40, font).draw(canvas, ZERO);
        });
    Canvas expected = new Canvas(128, 64);
    expected.invert();
    expected.fillRectangle(3, 5, 32, 16, Ink.UNLIT);
    expected.text(11, 5, "液a", font, Ink.LIT);
    assertScreen(display).hasDots(expected.toDotArt());

    Widget chinese = Widget.text("液", Align.LEFT);
    assertThatThrownBy(
            () ->
                display.draw(dots -> chinese.onCanvas(0, 0, 6, 8, Font.builtIn()).draw(dots, ZERO)))
        .isInstanceOf(UnprintableTextException.class);
    assertThatThrownBy(() -> chinese.onCanvas(0, 0, 99, 15, font).draw(expected, ZERO))
        .hasMessageContaining("from 8x16");
  }

  @Test
  void theKeyIsCheckedAndItsFileIsLookedForBesideTheConfiguration() throws IOException {
    Path properties =
        Files.writeString(folder.resolve("lcd.properties"), "size=128x64\ntext.font=test.hex");
    LcdConfig config = LcdConfig.loader().file(properties).load();
    assertThat(config.textFont().orElseThrow().width("液a")).isEqualTo(24);
    assertThatThrownBy(() -> LcdConfig.builder().textFont(file).build())
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("is a character display");
    assertThatThrownBy(() -> config.toBuilder().textFont(properties).build())
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll("text.font=", "line 1: this is not the start of a BDF");
  }
}
