package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.error.UnprintableTextException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What one update replaces, refuses and warns of. */
@LcdTest
class UpdatesTest {
  @RegisterExtension final CapturedLog log = new CapturedLog();

  @Test
  void aNewFrameDoesNotScrollAwayAfterAFullLastRow(CharacterDisplay lcd) {
    lcd.print(0, 1, "x".repeat(16));
    lcd.draw(
        frame -> {
          frame.setLine(0, "top");
          frame.setLine(1, " bottom");
        });
    lcd.print("*");
    assertScreen(lcd).hasRows("top", "*bottom");
  }

  @LcdTest("size=128x64")
  void norDoesANewDrawing(GraphicDisplay display) {
    display.text().print(0, 7, "log\n");
    display.draw(canvas -> canvas.text(0, 0, "top", Ink.LIT));
    display.text().print("*");
    assertScreen(display).hasRows("top", "", "", "", "", "", "", "*");
  }

  @Test
  void aGlyphDefinedByHandFreesTheSlotThatItHad(CharacterDisplay lcd) {
    lcd.print(Setups.glyphs(0, 8));
    lcd.defineGlyph(7, Setups.glyph(0));
    assertScreen(lcd).hasRows(Setups.glyphs(0, 8));
    assertThat(lcd.degraded()).isEmpty();
  }

  @LcdTest("size=128x64")
  void aNewPageOfTextAlsoBlanksTheDotsBesideItsCells(GraphicDisplay display) {
    CharacterDisplay text = display.text();
    for (Runnable page : List.<Runnable>of(() -> text.draw(frame -> {}), () -> text.print("\f"))) {
      display.draw(canvas -> canvas.rectangle(0, 0, 128, 64, Ink.LIT));
      page.run();
      assertScreen(display).hasDots((".".repeat(128) + "\n").repeat(64));
    }
  }

  @LcdTest({"size=128x64", "unprintable=error"})
  void aStrictDisplayRefusesCanvasTextThatNoFontHas(GraphicDisplay display) {
    Canvas aside = new Canvas(20, 8);
    aside.text(0, 0, "漢", Ink.LIT);
    display.draw(canvas -> canvas.text(0, 0, "żółć", Ink.LIT));

    assertThatThrownBy(() -> display.draw(canvas -> canvas.text(0, 0, "a漢", Ink.LIT)))
        .isInstanceOf(UnprintableTextException.class)
        .hasMessageContaining("漢");
    assertThatThrownBy(() -> display.edit(canvas -> canvas.bitmap(0, 8, aside, Ink.LIT)))
        .isInstanceOf(UnprintableTextException.class);
    assertScreen(display).hasRows("żółć");
  }

  @Test
  void anInnerUpdateThatThrowsChangesNothing(CharacterDisplay lcd) {
    lcd.draw(
        frame -> {
          frame.setLine(0, "outer");
          assertThatThrownBy(
                  () ->
                      lcd.edit(
                          inner -> {
                            inner.setLine(1, "inner");
                            throw new IllegalStateException();
                          }))
              .isInstanceOf(IllegalStateException.class);
        });
    assertScreen(lcd).hasRows("outer");
  }

  @LcdTest("size=128x64")
  void drawingOnAKeptCanvasWarnsOnce(GraphicDisplay display) {
    List<Canvas> kept = new ArrayList<>();
    display.draw(kept::add);
    kept.get(0).copy().invert();
    assertThat(log.messages()).isEmpty();

    kept.get(0).line(0, 0, 9, 9, Ink.LIT);
    kept.get(0).invert();
    assertThat(log.messages()).singleElement().asString().contains("Call edit again");
  }

  @Test
  void aSlotNumberInTextWarnsOnceOfPrintCodes(CharacterDisplay lcd) {
    lcd.print("\7");
    assertThat(log.messages()).isEmpty();

    lcd.defineGlyph(1, Setups.glyph(1));
    lcd.print("a\1b");
    lcd.setLine(1, "c\1");
    assertScreen(lcd).hasRows("ab", "c");
    assertThat(log.messages()).singleElement().asString().contains("printCodes");
  }

  @LcdTest("on-close=off")
  void closingWithinAPainterTakesEffectAfterIt(CharacterDisplay lcd, Emulator emulator) {
    lcd.edit(
        frame -> {
          lcd.close();
          frame.setLine(0, "still open");
          assertThatThrownBy(() -> lcd.releaseGlyph(0)).hasMessageStartingWith("releaseGlyph ");
        });
    assertThat(List.of(lcd.isOpen(), emulator.snapshot().backlightOn())).containsOnly(false);
  }
}
