package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.Line;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Faults;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Hd44780State;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest("sim.oscillator=190")
class HealingTest {
  @ParameterizedTest
  @ValueSource(strings = {"recover", "refresh"})
  void aStrayPulseIsHealedWithNoClearAndNoBlanking(String cure, LcdBench bench) {
    CharacterDisplay lcd = bench.open("refresh=" + (cure.equals("refresh") ? "5s" : "off"));
    Emulator emulator = Emulator.of(lcd);
    lcd.print("Temp 20.5\nHeat ON");
    emulator.faults().strayPulse();
    lcd.setLine(0, "Temp 20.6");
    emulator.advance(Duration.ofSeconds(4));
    assertThat(emulator.snapshot().rows().get(0)).isNotEqualTo("Temp 20.6       ");

    List<Integer> sent = Setups.instructions(emulator);
    if (cure.equals("recover")) {
      lcd.recover();
    }
    emulator.advance(Duration.ofSeconds(2));
    assertScreen(lcd).hasRows("Temp 20.6", "Heat ON");
    assertThat(sent).contains(0x28).doesNotContain(0x01, 0x08, 0x09, 0x0A, 0x0B);
    emulator.clearViolations();
  }

  @LcdTest("refresh=1s")
  void refreshUndoesWhatHappenedBehindTheDriversBack(CharacterDisplay lcd, Emulator emulator) {
    lcd.print("steady");
    for (int round = 0; round < 2; round++) {
      Hd44780 intruder = Lcd.open(Setups.config("on-open=keep"), emulator.backend()).controller(0);
      intruder.writeData('X');
      intruder.displayOn(CursorStyle.UNDERLINE_AND_BLINK);
      intruder.shiftDisplay(Direction.RIGHT);
      assertScreen(lcd).hasRows(" Xteady");

      emulator.advance(Duration.ofSeconds(1));
      Hd44780State chip = emulator.snapshot().hd44780(0);
      assertScreen(lcd).hasRows("steady");
      assertThat(chip.cursorOn() || chip.blinkOn()).isFalse();
    }
    lcd.close();
    assertThat(emulator.measure(() -> emulator.advance(Duration.ofMinutes(1))).writes()).isZero();
  }

  @LcdTest("bus=8bit")
  void recoveringAHealthyScreenChangesNoDot(CharacterDisplay lcd, Emulator emulator) {
    lcd.print("Zażółć\nsecond line");
    List<String> dots = emulator.snapshot().dots();
    emulator.onChange(() -> assertThat(emulator.snapshot().dots()).isEqualTo(dots));
    assertThat(emulator.measure(lcd::recover).dataBytes()).isEqualTo(80 + 4 * 8);
  }

  @Test
  void aPowerCutLosesNoGlyph(CharacterDisplay lcd, Emulator emulator) {
    lcd.print(Setups.glyphs(0, 8));
    List<String> dots = emulator.snapshot().dots();
    emulator.faults().powerCut(7);
    assertThat(emulator.snapshot().hd44780(0).cgram(0)).isNotEqualTo(0x15);
    lcd.recover();
    assertThat(emulator.snapshot().dots()).isEqualTo(dots);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pcf8574", "mcp23008", "mcp23017"})
  void anI2cFailureAtAnyByteIsReportedOnceAndTheNextUpdateHeals(String bus, LcdBench bench) {
    for (int bytes = 0; bytes < 100; bytes++) {
      CharacterDisplay lcd = bench.open("bus=" + bus);
      Emulator.of(lcd).faults().i2cFailure(bytes);
      assertThatThrownBy(() -> lcd.setLine(0, Setups.glyphs(0, 8)))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("0x27");
      lcd.setLine(1, "next");
      assertScreen(lcd).hasRows(Setups.glyphs(0, 8), "next");
      Emulator.of(lcd).clearViolations();
    }
  }

  @LcdTest({"bus=pcf8574", "refresh=1s"})
  void aFailedRefreshIsFollowedByAnother(CharacterDisplay lcd, Emulator emulator) {
    lcd.print("kept");
    emulator.faults().powerCut(1);
    emulator.faults().i2cFailure(0);
    emulator.advance(Duration.ofMillis(1500));
    assertThat(emulator.snapshot().displayOn()).isFalse();
    emulator.advance(Duration.ofSeconds(1));
    assertScreen(lcd).hasRows("kept");
  }

  @LcdTest("refresh=1s")
  void aRefreshNeverShowsAnUnfinishedFrame(CharacterDisplay lcd, Emulator emulator) {
    lcd.draw(
        frame -> {
          frame.setLine(0, "half");
          emulator.advance(Duration.ofSeconds(2));
          assertScreen(lcd).hasRows();
        });
    assertThat(emulator.measure(() -> emulator.advance(Duration.ofMillis(10))).dataBytes())
        .isEqualTo(80);
  }

  @ParameterizedTest
  @CsvSource({"16x2, 4bit", "16x2, pcf8574", "40x4, 8bit", "128x64, 8bit"})
  void withReadingOnlyWhatIsWrongIsRewritten(String size, String bus, LcdBench bench) {
    CharacterDisplay lcd = bench.open(Setups.of(size, bus, "read=true"));
    Emulator emulator = Emulator.of(lcd);
    lcd.print("Zażółć");
    assertThat(emulator.measure(lcd::recover).dataBytes()).isZero();

    emulator.faults().stuckHigh(Line.D4);
    lcd.print("a");
    emulator.faults().repair();
    assertThat(emulator.measure(lcd::recover).dataBytes()).isBetween(1L, 12L);
    assertScreen(lcd).hasRows("Zażółća");
    emulator.clearViolations();
  }

  @LcdTest("bus=8bit")
  void eachFaultDoesWhatItSays(CharacterDisplay lcd, Emulator emulator) {
    Faults faults = emulator.faults();
    faults.afterPulses(1).flipBit(Line.D1);
    faults.afterPulses(3).lostPulse();
    lcd.print("aaabc");
    assertScreen(lcd).hasRows("acac");
    faults.swapLines(Line.D4, Line.D5);
    lcd.print("ap");
    faults.repair();
    faults.stuckLow(Line.D5);
    faults.openLine(Line.D1);
    lcd.print("a");
    faults.repair();
    emulator.advance(Duration.ofMillis(1));
    faults.strayPulse();
    assertScreen(lcd).hasRows("acacQpCa");
    assertThatThrownBy(() -> faults.afterPulses(-1)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> faults.slowOscillator(0)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> faults.i2cFailure(0)).isInstanceOf(UsageException.class);
  }

  @ParameterizedTest
  @CsvSource({"pcf8574, common", "mcp23008, wide-hk", "mcp23017, adafruit-plate"})
  void aBrownOutThatResetsTheBackpackIsHealed(String bus, String board, LcdBench bench) {
    CharacterDisplay lcd = bench.open("bus=" + bus, "i2c.wiring=" + board, "read=true");
    Emulator emulator = Emulator.of(lcd);
    lcd.print("Temp 20.5\nHeat ON");
    lcd.setBacklightOn(bus.startsWith("mcp"));
    emulator.faults().powerCut(1);
    assertThat(emulator.snapshot().backlightOn()).isEqualTo(bus.startsWith("pcf"));
    lcd.setLine(1, "Heat OFF for the night");
    lcd.recover();
    assertScreen(lcd).hasRows("Temp 20.5", "Heat OFF for the");
    assertThat(emulator.snapshot().backlightOn()).isEqualTo(bus.startsWith("mcp"));
    emulator.clearViolations();
  }

  @LcdTest("bus=pcf8574")
  void closingHealsAFailedUpdateIfItCan(CharacterDisplay lcd, Emulator emulator, LcdBench bench) {
    lcd.setLine(0, "Running");
    emulator.faults().i2cFailure(14);
    assertThatThrownBy(() -> lcd.setLine(0, "Stopped")).isInstanceOf(DeviceException.class);
    lcd.close();
    assertScreen(lcd).hasRows("Stopped");
    emulator.clearViolations();

    CharacterDisplay dead = bench.open();
    Emulator.of(dead).faults().i2cFailure(0);
    assertThatThrownBy(() -> dead.print("x")).isInstanceOf(DeviceException.class);
    Emulator.of(dead).faults().i2cFailure(0);
    dead.close();
    assertThat(dead.isOpen()).isFalse();
  }
}
