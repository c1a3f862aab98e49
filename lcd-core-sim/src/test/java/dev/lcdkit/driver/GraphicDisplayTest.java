package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.controller.Ks0108;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.BusCost;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest("size=128x64")
class GraphicDisplayTest {
  @ParameterizedTest
  @CsvSource({
    "high, normal, 0x1000",
    "low, normal, 0x2000",
    "high, swapped, 0x2000",
    "low, swapped, 0x1000"
  })
  void eachHalfGetsItsOwnDot(String active, String order, int leftLevels, LcdBench bench) {
    Emulator emulator = bench.emulator("cs.active=" + active, "cs.order=" + order);
    SpyBackend spy = new SpyBackend(emulator);
    GraphicDisplay display = Lcd.openGraphic(emulator.config(), spy);
    spy.written.clear();
    display.draw(canvas -> canvas.pixel(63, 0, Ink.LIT));
    assertThat(spy.written).allMatch(levels -> (levels & 0x3000) == leftLevels);
    display.edit(canvas -> canvas.pixel(64, 0, Ink.LIT));

    Snapshot screen = emulator.snapshot();
    assertThat(List.of(screen.ks0108(0).ram(63, 0), screen.ks0108(1).ram(0, 0)))
        .containsExactly(1, 1);
    assertThat(String.join("", screen.dots()).replace(".", "")).isEqualTo("##");
  }

  @ParameterizedTest
  @CsvSource({"safe, 50", "nominal, 250", "400, 400"})
  void aCheckerboardNeverDrifts(String timing, int kilohertz, LcdBench bench) {
    GraphicDisplay display = bench.openGraphic("timing=" + timing, "sim.oscillator=" + kilohertz);
    for (int frame = 0; frame < 100; frame++) {
      Canvas board =
          Canvas.of(
              (frame % 2 == 0
                      ? "#.".repeat(64) + "\n" + ".#".repeat(64) + "\n"
                      : ".#".repeat(64) + "\n" + "#.".repeat(64) + "\n")
                  .repeat(32));
      display.draw(canvas -> canvas.copyFrom(board));
      assertThat(Setups.snapshot(display).dots()).isEqualTo(board.toDotArt().lines().toList());
    }
  }

  @Test
  void aSecondDotInAByteNeedsNoRead(GraphicDisplay display) {
    display.edit(canvas -> canvas.pixel(5, 0, Ink.LIT));
    BusCost cost = Setups.cost(display, () -> display.edit(canvas -> canvas.pixel(5, 1, Ink.LIT)));
    assertThat(List.of(cost.reads(), cost.dataBytes(), cost.instructions()))
        .containsExactly(0L, 1L, 1L);
    assertThat(Setups.snapshot(display).ks0108(0).ram(5, 0)).isEqualTo(0x03);
    assertThat(Setups.cost(display, () -> display.edit(canvas -> {})).writes()).isZero();
  }

  @LcdTest("pins.reset=4")
  void opensWithAResetAndShowsNoJunk(Emulator emulator) {
    emulator.onChange(
        () ->
            assertThat(emulator.snapshot().ks0108(0).displayOn() && emulator.snapshot().isLit(3, 3))
                .isFalse());
    SpyBackend spy = new SpyBackend(emulator);
    CharacterDisplay lcd = spy.open();
    assertThat(spy.written.stream().filter(levels -> !Line.RESET.isHigh(levels))).hasSize(1);
    assertThat(String.join("", emulator.snapshot().dots())).doesNotContain("#");
    spy.written.clear();
    lcd.recover();
    assertThat(spy.written).allMatch(Line.RESET::isHigh);
  }

  @Test
  void theStartLineScrollsBothHalves(GraphicDisplay display) {
    display.draw(canvas -> canvas.line(0, 10, 127, 10, Ink.LIT));
    assertThat(Setups.cost(display, () -> display.setStartLine(10)).writes()).isEqualTo(2);
    assertScreen(display).hasDotsAt(0, 0, "#".repeat(128));
    assertThatThrownBy(() -> display.setStartLine(64)).hasMessageContaining("0 to 63");
  }

  @Test
  void characterProgramsRunOn21By8(CharacterDisplay lcd) {
    assertThat(List.of(lcd.columns(), lcd.rows())).containsExactly(21, 8);
    lcd.defineGlyph(2, Setups.glyph(30));
    lcd.print(Text.of("Zażółć 21°C 😀\n", Setups.glyphs(0, 21)));
    lcd.printCodes(2, 0xFF, 'x');
    assertScreen(lcd)
        .hasRows("Zażółć 21°C ?", Setups.glyphs(0, 21), Text.of(Setups.glyph(30), "█x"));
    assertThat(lcd.degraded()).containsExactly(new Degradation("😀", "?"));
    assertThatThrownBy(() -> lcd.controller(0)).hasMessageContaining("openGraphic");
  }

  @Test
  void theCursorBlinksByTheClockAndLeavesNoMark(CharacterDisplay lcd, Emulator emulator) {
    lcd.moveTo(1, 1);
    lcd.setCursorStyle(CursorStyle.UNDERLINE_AND_BLINK);
    assertScreen(lcd).hasDotsAt(5, 8, ".#####.\n".repeat(8));
    emulator.advance(Duration.ofMillis(400));
    assertScreen(lcd).hasDotsAt(5, 14, ".......\n.#####.");
    lcd.setCursorStyle(CursorStyle.HIDDEN);
    emulator.advance(Duration.ofSeconds(1));
    assertScreen(lcd).hasRows();
  }

  @Test
  void textAndDrawingShareTheCanvas(GraphicDisplay display) {
    display.edit(canvas -> canvas.pixel(127, 63, Ink.LIT));
    display.text().setLine(0, "ab");
    display.edit(canvas -> canvas.fillRectangle(0, 0, 5, 8, Ink.LIT));
    assertScreen(display).hasRows("█b").hasDotsAt(127, 63, "#");
    display.text().setLine(0, "ab");
    assertScreen(display).hasRows("ab");
    display.draw(canvas -> {});
    display.text().setLine(0, "ab");
    assertScreen(display).hasRows("ab").hasDotsAt(127, 63, ".");
    assertThatThrownBy(() -> display.draw(canvas -> display.text().print("no")))
        .isInstanceOf(UsageException.class);
    assertThat(Setups.snapshot(display).toString().lines().toList())
        .hasSize(34)
        .element(2)
        .asString()
        .startsWith("│ ▀▀▀▄ ");
  }

  @LcdTest({"read=true", "pins.reset=4"})
  void eachStatusBitIsReadOnItsOwn(GraphicDisplay display, Emulator emulator) {
    Ks0108 left = display.controller(0);
    left.displayOn();
    assertThat(left.readStatus()).isEqualTo(new Ks0108.Status(true, true, false));
    emulator.advance(Duration.ofMillis(1));
    assertThat(left.readStatus()).isEqualTo(new Ks0108.Status(false, true, false));
    emulator.faults().stuckLow(Line.RESET);
    assertThat(left.readStatus()).isEqualTo(new Ks0108.Status(false, false, true));
    emulator.faults().repair();
    assertThat(left.readStatus()).isEqualTo(new Ks0108.Status(false, false, false));
  }

  @LcdTest("read=true")
  void theControllerReadsAndItsWritesJoinTheCanvas(GraphicDisplay display, Emulator emulator) {
    Ks0108 right = display.controller(1);
    right.setPage(1);
    right.setColumn(2);
    right.writeData(0x81);
    right.writeData(0x42);
    right.setStartLine(8);
    assertThat(right.readColumns(2, 1, 3)).containsExactly(0x81, 0x42, 0);
    right.displayOff();
    assertThat(right.readStatus()).isEqualTo(new Ks0108.Status(true, false, false));
    right.displayOn();
    emulator.faults().powerCut(3);
    display.recover();
    assertScreen(display).hasDotsAt(66, 0, "#.\n.#");
    assertThatThrownBy(() -> right.readColumns(63, 0, 2)).isInstanceOf(UsageException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void attachingKeepsTheRestOfThePicture(boolean read, LcdBench bench) {
    Emulator emulator = bench.emulator("read=" + read, "pins.reset=4");
    Setups.open(emulator).print("first\nold text");
    Lcd.open(emulator.config().toBuilder().onOpen(OnOpen.KEEP).build(), emulator.backend())
        .setLine(1, "new");
    assertScreen(emulator.snapshot()).hasRows("first", "new");
  }

  @Test
  void aClearThatFailedDoesNotWipeALaterDrawing(LcdBench bench) {
    GraphicDisplay display = bench.openGraphic(Setups.of("128x64", "mcp23017"));
    for (Runnable update :
        List.<Runnable>of(() -> display.text().print("x"), display.text()::clear)) {
      Emulator.of(display).faults().i2cFailure(0);
      assertThatThrownBy(update::run).isInstanceOf(DeviceException.class);
    }
    display.draw(canvas -> canvas.fillRectangle(0, 0, 2, 1, Ink.LIT));
    assertScreen(display).hasDotsAt(0, 0, "##.");
  }

  @Test
  void rawCallsKeepTheirAddressAcrossAnUpdate(GraphicDisplay display) {
    display.controller(0).setPage(3);
    display.controller(0).setColumn(20);
    display.text().print("x");
    display.controller(0).writeData(0x5A);
    assertThat(Setups.snapshot(display).ks0108(0).ram(20, 3)).isEqualTo(0x5A);
  }

  @LcdTest("pins.reset=4")
  void aResetIsGivenTimeToEnd(Emulator emulator) {
    List<Transfer> sent = new ArrayList<>();
    emulator.onTransfer(sent::add);
    Setups.open(emulator);
    assertThat(sent.get(0).timeNs()).isGreaterThan(60_000_000);
  }

  @Test
  void textThatWasNotDrawnOverStillScrollsAndClearWipesAll(GraphicDisplay display) {
    CharacterDisplay text = display.text();
    text.print(3, 2, "abc");
    display.edit(canvas -> canvas.pixel(29, 23, Ink.LIT));
    text.shiftDisplay(Direction.LEFT);
    assertScreen(display).hasRows("", "", "  a c");
    display.edit(canvas -> canvas.pixel(127, 63, Ink.LIT));
    text.edit(
        frame -> {
          text.clear();
          frame.print(2, 2, "a");
        });
    assertScreen(display).hasRows("", "", "  a").hasDotsAt(127, 63, ".");
    display.draw(canvas -> {});
    text.shiftDisplay(Direction.LEFT);
    assertScreen(display).hasRows();
  }

  @Test
  void aHastyRawByteIsNotBelievedAndAProperOneIs(GraphicDisplay display) {
    display.setStartLine(5);
    display.controller(0).setStartLine(0);
    display.controller(0).writeData(0x01);
    display.controller(0).bus().write(Register.DATA, 0x01, Duration.ZERO);
    display.edit(canvas -> {});
    assertScreen(display).hasDotsAt(0, 0, "#.");
  }

  @LcdTest("read=true")
  void aKeptPictureThatCanBeReadIsEditedAndHealed(Emulator emulator) {
    Lcd.openGraphic(emulator.config(), emulator.backend())
        .draw(canvas -> canvas.pixel(70, 9, Ink.LIT));
    GraphicDisplay display =
        Lcd.openGraphic(
            emulator.config().toBuilder().onOpen(OnOpen.KEEP).build(), emulator.backend());
    display.edit(canvas -> canvas.pixel(70, 10, Ink.LIT));
    emulator.faults().powerCut(2);
    assertThat(emulator.snapshot().ks0108(1).ram(6, 1)).isNotEqualTo(0x06);
    display.recover();
    assertThat(String.join("", emulator.snapshot().dots()).replace(".", "")).isEqualTo("##");
  }

  @Test
  void aWholeDrawingReplacesAKeptPicture(Emulator emulator) {
    Setups.open(emulator).print("old");
    Lcd.openGraphic(emulator.config().toBuilder().onOpen(OnOpen.KEEP).build(), emulator.backend())
        .draw(canvas -> {});
    assertScreen(emulator.snapshot()).hasRows();
  }

  @Test
  void theCursorBlinksOnAfterAFailure(LcdBench bench) {
    CharacterDisplay lcd = bench.open(Setups.of("128x64", "mcp23017", "i2c.speed=1700"));
    Emulator emulator = Emulator.of(lcd);
    lcd.setCursorStyle(CursorStyle.BLINK);
    emulator.faults().i2cFailure(0);
    emulator.advance(Duration.ofSeconds(2));

    boolean lit = emulator.snapshot().isLit(0, 0);
    emulator.advance(Duration.ofMillis(400));
    assertThat(emulator.snapshot().isLit(0, 0)).isNotEqualTo(lit);
  }
}
