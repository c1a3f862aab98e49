package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.BusCost;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest("sim.oscillator=190")
class TimingTest {
  /** Z is 5A, so each nibble moves all four data lines. In A5 after 5A only the second does. */
  @LcdTest("sim.oscillator=190")
  void theFirstNibbleIsSetWhileTheChipIsBusy(Emulator emulator) {
    SpyBackend slow = new SpyBackend(emulator);
    slow.nanosPerLine = 2_000;
    try (CharacterDisplay lcd = slow.open()) {
      lcd.printCodes(0x5A);
      Duration ten = emulator.measure(() -> lcd.print("ZZZZZZZZZZ")).elapsed();
      Duration other =
          emulator.measure(() -> lcd.printCodes(0xA5, 0x5A, 0xA5, 0x5A, 0xA5)).elapsed();
      assertThat(ten.dividedBy(10)).isEqualTo(other.dividedBy(5));
      // The wait, four edges of E, four data lines, and three times PWEH or its pause.
      assertThat(ten.dividedBy(10)).isEqualTo(Duration.ofNanos(53_000 + 8_000 + 8_000 + 1_500));
    }
  }

  @Test
  void nothingIsLostAfterClearOrHome(CharacterDisplay lcd) {
    for (int i = 0; i < 1000; i++) {
      lcd.clear();
      lcd.home();
      lcd.controller(0).home();
      lcd.print("Hello World");
      assertThat(Setups.snapshot(lcd).rows().get(0)).isEqualTo("Hello World     ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"4bit", "8bit", "pcf8574", "mcp23008", "mcp23017"})
  void oneSettingSuitsASlowClone(String bus, LcdBench bench) {
    CharacterDisplay lcd =
        bench.open("sim.oscillator=140", "bus=" + bus, "i2c.speed=400", "timing=140");
    for (int i = 0; i < 100; i++) {
      lcd.clear();
      lcd.print(Text.of(Setups.glyphs(i, 8), "\n" + i));
    }
    assertScreen(lcd).hasRows(Setups.glyphs(99, 8), "99");
  }

  @LcdTest(expectViolations = Violation.Kind.BUSY)
  void tooFastATimingIsNamedWithItsShortfall(CharacterDisplay lcd, Emulator emulator) {
    emulator.advance(Duration.ofMillis(1));
    emulator.faults().slowOscillator(140);
    lcd.print("ab");
    assertThat(emulator.snapshot().violations().get(0).message())
        .contains("Write data 0x62 'b' came 17.9 us too early", "takes 71.4 us at 140 kHz");
  }

  @LcdTest("read=true")
  void theBusyFlagFollowsTheChipBothWays(CharacterDisplay lcd, Emulator emulator) {
    emulator.faults().slowOscillator(60);
    lcd.clear();
    lcd.print("slow");
    assertScreen(lcd).hasRows("slow");
    emulator.faults().slowOscillator(350);
    lcd.clear();
    assertThat(emulator.measure(() -> lcd.print("x".repeat(32))).elapsed())
        .isLessThan(Duration.ofNanos(1_171_000 + 33 * 40_000 + 150_000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"4bit", "8bit", "pcf8574"})
  void pollingADeadDisplayTimesOut(String bus, LcdBench bench) {
    CharacterDisplay lcd = bench.open("bus=" + bus, "read=true");
    Emulator emulator = Emulator.of(lcd);
    lcd.clear();
    emulator.faults().openLine(Line.E);
    long start = emulator.clock().nanos();
    assertThatThrownBy(() -> lcd.print("a"))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("busy flag stayed set for 22 ms");
    assertThat(emulator.clock().nanos() - start).isBetween(22_000_000L, 30_000_000L);
    emulator.faults().repair();
    lcd.print("b");
    assertScreen(lcd).hasRows("ab");
  }

  @ParameterizedTest
  @CsvSource({
    "4bit, 100, 0x100, 0x400",
    "8bit, 100, 0x100, 0x400",
    "pcf8574, 100, 0x01, 0x04",
    "pcf8574, 400, 0x01, 0x04"
  })
  void rsNeverMovesInAWriteThatMovesE(String bus, int speed, int rs, int e, LcdBench bench) {
    SpyBackend spy = new SpyBackend(bench.emulator("bus=" + bus, "i2c.speed=" + speed));
    CharacterDisplay lcd = spy.open();
    IntStream.range(0, 8).forEach(i -> lcd.print(2 * i, i % 2, "x"));
    assertThat(
            IntStream.range(1, spy.written.size())
                .map(i -> spy.written.get(i) ^ spy.written.get(i - 1)))
        .anyMatch(changed -> (changed & rs) != 0)
        .noneMatch(changed -> (changed & (rs | e)) == (rs | e));
  }

  @Test
  void aClockTickCostsTwoBytesAndAnUnchangedFrameNone(CharacterDisplay lcd) {
    lcd.setLine(0, "12:00:00");
    BusCost tick = Setups.cost(lcd, () -> lcd.setLine(0, "12:00:01"));
    assertThat(List.of(tick.instructions(), tick.dataBytes())).containsExactly(1L, 1L);
    assertThat(Setups.cost(lcd, () -> lcd.draw(frame -> frame.setLine(0, "12:00:01"))))
        .isEqualTo(new BusCost(0, 0, 0, 0, Duration.ZERO));
  }

  /** The limit is 53 µs a byte, or four I2C bytes of 90 µs. A 40x4's halves work at once. */
  @ParameterizedTest
  @CsvSource({
    "20x4, 4bit, 4240",
    "20x4, 8bit, 4240",
    "20x4, pcf8574, 28800",
    "20x4, mcp23008, 28800",
    "40x4, 4bit, 4240",
    "40x4, pcf8574, 57600",
    "128x64, 8bit, 31320"
  })
  void aFullFrameIsWithinFivePercentOfTheLimit(
      String size, String bus, long limitMicros, LcdBench bench) {
    CharacterDisplay lcd = bench.open(Setups.of(size, bus));
    Runnable fill =
        () ->
            lcd.draw(
                frame ->
                    IntStream.range(0, lcd.rows())
                        .forEach(row -> frame.setLine(row, "x".repeat(40))));
    BusCost cost =
        Setups.cost(
            lcd,
            lcd.unwrap(GraphicDisplay.class)
                .<Runnable>map(dots -> () -> dots.draw(Canvas::invert))
                .orElse(fill));
    assertThat(cost.elapsed())
        .isBetween(Duration.ofNanos(limitMicros * 970), Duration.ofNanos(limitMicros * 1050));
    assertThat(cost.instructions()).isEqualTo(size.equals("128x64") ? 16 : 0);
  }

  @LcdTest("size=20x4")
  void aRunFollowsTheCounterRoundItsWrap(CharacterDisplay lcd, Emulator emulator) {
    lcd.print(5, 1, "x");
    List<Integer> sent = Setups.instructions(emulator);
    lcd.edit(
        frame -> {
          frame.print(0, 0, "a");
          frame.print(19, 3, "z");
        });
    assertThat(sent).containsExactly(0xE7);
  }

  @ParameterizedTest
  @CsvSource({"4bit, 1, 2", "pcf8574, 0, 3"})
  void aGapOfOneCellIsRewrittenOnlyWhereThatIsCheaper(
      String bus, long instructions, long data, LcdBench bench) {
    CharacterDisplay lcd = bench.open("bus=" + bus);
    BusCost cost = Setups.cost(lcd, () -> lcd.setLine(0, "a b"));
    assertThat(List.of(cost.instructions(), cost.dataBytes())).containsExactly(instructions, data);
  }

  @Test
  void theWaitIsPaidBeforeTheNextByteAndThePulseCanBeStretched(LcdBench bench) {
    assertThat(timeToClear(bench.open("bus=8bit"))).hasNanos(500);
    assertThat(timeToClear(bench.open("bus=8bit", "timing.pulse=2950ns"))).hasNanos(3000);
  }

  private static Duration timeToClear(CharacterDisplay lcd) {
    Emulator.of(lcd).advance(Duration.ofMillis(1));
    return Setups.cost(lcd, lcd::clear).elapsed();
  }

  @Test
  void anUpdateStartsWhereTheCounterIsAndRepeatsNoMode(CharacterDisplay lcd, Emulator emulator) {
    lcd.print(4, 1, "x");
    List<Integer> sent = Setups.instructions(emulator);
    lcd.edit(
        frame -> {
          frame.print(2, 0, "a");
          frame.print(5, 1, "b");
        });
    lcd.setDisplayOn(false);
    lcd.setDisplayOn(false);
    assertThat(sent).containsExactly(0x82, 0x08);
  }

  @Test
  void aShiftIsUndoneByHomeAndRestoredTheShortWayRound(CharacterDisplay lcd, Emulator emulator) {
    List<Integer> sent = Setups.instructions(emulator);
    lcd.shiftDisplay(Direction.RIGHT);
    lcd.home();
    lcd.shiftDisplay(Direction.RIGHT);
    lcd.shiftDisplay(Direction.RIGHT);
    lcd.home();
    lcd.edit(frame -> IntStream.range(0, 38).forEach(unused -> lcd.shiftDisplay(Direction.LEFT)));
    assertThat(sent).containsExactly(0x1C, 0x18, 0x1C, 0x1C, 0x02, 0x1C, 0x1C);
  }
}
