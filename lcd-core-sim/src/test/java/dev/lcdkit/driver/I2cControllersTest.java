package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.BusCost;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver on an AIP31068 and an ST7032. */
class I2cControllersTest {
  @RegisterExtension final CapturedLog log = new CapturedLog();

  private static Emulator slowest(String settings) {
    return Emulator.create(Setups.config((settings + " sim.oscillator=190").split(" ", 0)));
  }

  private static void fill(CharacterDisplay lcd, String letters) {
    lcd.draw(
        frame -> {
          frame.setLine(0, letters.repeat(8));
          frame.setLine(1, letters.repeat(8));
        });
  }

  /** Two transfers of 20 bytes at 100 kHz; at 400, 34 transfers of three. */
  @ParameterizedTest
  @CsvSource({
    "aip31068, 100, 3640",
    "st7032, 100, 3640",
    "aip31068, 400, 2465",
    "st7032, 400, 2465"
  })
  void aFullFrameTakesItsTimeOnTheWireAndAnUnchangedOneNothing(
      String chip, int kilohertz, long micros) {
    Emulator emulator = slowest("controller=" + chip + " i2c.speed=" + kilohertz);
    CharacterDisplay lcd = Setups.open(emulator);
    fill(lcd, "ab");

    BusCost full = emulator.measure(() -> fill(lcd, "cd"));
    BusCost same = emulator.measure(() -> fill(lcd, "cd"));

    assertThat(full.elapsed().toNanos()).isEqualTo(micros * 1000);
    assertThat(same.i2cBytes()).isZero();
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  @Test
  void anAddressAndItsTextShareOneTransfer() {
    SpyBackend spy = new SpyBackend(slowest("controller=aip31068"));
    CharacterDisplay lcd = spy.open();
    spy.written.clear();
    spy.transferLengths.clear();

    lcd.print(3, 1, "Hi");

    assertThat(spy.written).containsExactly(0x80, 0xC3, 0x40, 0x48, 0x69);
    assertThat(spy.transferLengths).containsExactly(5);
  }

  @Test
  void aBusThatIsFasterThanConfiguredIsBelieved() {
    Emulator emulator = slowest("controller=aip31068 i2c.speed=400");
    SpyBackend spy = new SpyBackend(emulator);
    spy.kilohertz = OptionalInt.of(400);

    fill(Lcd.open(Setups.config("controller=aip31068"), spy), "ab");

    assertThat(emulator.snapshot().rows()).containsOnly("ab".repeat(8));
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "module=aqm0802, 0x70, 0x56",
    "controller=st7032 supply=3.3v contrast=63, 0x7F, 0x57",
    "controller=st7032, 0x79, 0x50",
    "controller=st7032 supply=3.5v, 0x79, 0x50",
    "module=aqm0802 supply=5v, 0x79, 0x50"
  })
  void theBoosterIsOnOnlyIfTheSupplyIsKnownToBeLow(String settings, int low, int power) {
    Emulator emulator = slowest(settings);
    List<Integer> sent = Setups.instructions(emulator);

    Setups.open(emulator);

    assertThat(sent).startsWith(0x38).endsWith(0x39, 0x14, low, power, 0x6C, 0x38, 0x0C);
    assertThat(emulator.clock().nanos()).isBetween(240_000_000L, 270_000_000L);
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  @LcdTest("module=aqm1602")
  void contrastIsSentOnlyWhenItChangesAndLeavesTheNormalTable(
      CharacterDisplay lcd, Emulator emulator) {
    List<Integer> sent = Setups.instructions(emulator);
    lcd.setContrast(32);
    lcd.setContrast(21);
    assertThat(sent).containsExactly(0x39, 0x75, 0x55, 0x38);

    assertThatThrownBy(() -> lcd.setContrast(64))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("64", "63");
    lcd.print("żółw");
    assertScreen(lcd).hasRows("żółw");
    assertThat(emulator.snapshot().contrast()).hasValue(21);
  }

  @LcdTest("controller=aip31068")
  void aControllerWithoutContrastIsSentNone(CharacterDisplay lcd, Emulator emulator) {
    assertThat(emulator.measure(() -> lcd.setContrast(21)).i2cBytes()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"module=grove", "module=aqm1602 i2c.speed=400"})
  void inTheBackgroundAModuleThatIsPluggedInLateGetsThePicture(String settings) {
    Emulator emulator = slowest(settings + " updates=background");
    emulator.faults().unplug();
    try (CharacterDisplay lcd = Setups.open(emulator)) {
      lcd.setLine(0, "żółw");
      lcd.setContrast(50);
      assertThat(lcd.flush()).isFalse();

      emulator.faults().repair();
      emulator.advance(ofSeconds(2));

      assertThat(lcd.isConnected()).isTrue();
      assertThat(emulator.snapshot().rows().get(0)).startsWith("żółw ");
      emulator.snapshot().contrast().ifPresent(level -> assertThat(level).isEqualTo(50));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"i2c.speed=100", "i2c.speed=400"})
  void aProgramThatSharesAnSt7032TrustsNeitherItsTableNorThatItIsReady(String speed) {
    Emulator emulator = slowest("module=aqm1602 on-open=keep " + speed);
    CharacterDisplay first = Setups.open(emulator);
    CharacterDisplay second = Setups.open(emulator);
    first.print("a");
    second.controller(0).home();
    first.print("b");
    // As a process does that is killed while it sets the contrast.
    emulator.i2c().write(new byte[] {0x00, 0x39}, 2);

    first.print("ż");

    assertThat(emulator.snapshot().rows().get(0)).startsWith("abż ");
    assertThat(emulator.snapshot().contrast()).hasValue(32);
    assertThat(emulator.snapshot().violations()).isEmpty();
  }
}
