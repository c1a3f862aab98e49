package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Violation;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spy stands for a backend that cannot read its pins back. */
@LcdTest("sim.oscillator=190")
class PostedWriteTest {
  private static final Duration FIVE_MICROS = Duration.ofNanos(5_000);

  @ParameterizedTest
  @CsvSource({
    "16x2, 4bit, false",
    "16x2, 4bit, true",
    "40x4, 8bit, false",
    "128x64, 8bit, false",
    "128x64, 8bit, true"
  })
  void readingBackOutlastsAnyDelay(String size, String bus, boolean read, LcdBench bench) {
    Emulator emulator = bench.emulator(Setups.of(size, bus, "read=" + read, "pins.reset=26"));
    emulator.faults().postedWrites(Duration.ofNanos(100_000));
    CharacterDisplay lcd = Setups.open(emulator);
    lcd.print("Posted");
    lcd.recover();
    assertScreen(lcd).hasRows("Posted");
  }

  @ParameterizedTest
  @CsvSource({"16x2, 4bit", "40x4, 8bit", "128x64, 8bit"})
  void withoutReadingBackEachWriteIsAllowedFiveMicroseconds(
      String size, String bus, LcdBench bench) {
    Emulator emulator = bench.emulator(Setups.of(size, bus, "pins.reset=26"));
    emulator.faults().postedWrites(FIVE_MICROS);
    CharacterDisplay lcd = new SpyBackend(emulator).open();
    printWithPauses(lcd, emulator);
    lcd.recover();
    assertScreen(lcd).hasRows("ab");
  }

  @ParameterizedTest
  @CsvSource({"bus=8bit, 5500", "timing.pulse=500, 500", "timing.pulse=2000, 2000"})
  void aPulseThatIsSetOutranksTheAllowance(String setting, long nanos, LcdBench bench) {
    Emulator emulator = bench.emulator("bus=8bit", setting);
    CharacterDisplay lcd = new SpyBackend(emulator).open();
    emulator.advance(Duration.ofMillis(1));
    assertThat(emulator.measure(lcd::clear).elapsed()).hasNanos(nanos);
  }

  @Test
  void withNeitherCureThePulseAndTheSetUpAreLost(LcdBench bench) {
    Emulator emulator = bench.emulator("timing.pulse=500");
    CharacterDisplay lcd = new SpyBackend(emulator).open();
    emulator.faults().postedWrites(FIVE_MICROS);
    printWithPauses(lcd, emulator);
    assertThat(emulator.snapshot().violations())
        .extracting(Violation::kind)
        .contains(Violation.Kind.PULSE_WIDTH, Violation.Kind.ADDRESS_SETUP);

    emulator.faults().repair();
    emulator.advance(Duration.ofMillis(1));
    emulator.clearViolations();
    lcd.recover();
    assertScreen(lcd).hasRows("ab");
  }

  @Test
  void onlyPinsCanBePostedAndOnlyByASensibleDelay(LcdBench bench) {
    assertThatThrownBy(() -> bench.emulator("bus=pcf8574").faults().postedWrites(FIVE_MICROS))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> bench.emulator().faults().postedWrites(Duration.ofNanos(-1)))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> bench.emulator().faults().postedWrites(Duration.ofDays(999_999)))
        .isInstanceOf(UsageException.class);
  }

  /** Only when the chip is idle does E follow RS closely. */
  private static void printWithPauses(CharacterDisplay lcd, Emulator emulator) {
    for (int round = 0; round < 4; round++) {
      emulator.advance(Duration.ofMillis(3));
      lcd.clear();
      emulator.advance(Duration.ofMillis(3));
      lcd.print("ab");
    }
  }
}
