package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An expander that other code uses too, by its BANK=0 addresses. On the Adafruit plate GPA0-GPA4
 * are buttons, GPA7 is green and GPB0 is blue.
 */
@LcdTest({"bus=mcp23017", "sim.oscillator=190"})
class SharedExpanderTest {
  private static final int IODIRA = 0x00;
  private static final int IODIRB = 0x01;
  private static final int IPOLA = 0x02;
  private static final int GPINTENB = 0x05;
  private static final int IOCON = 0x0A;
  private static final int OLATA = 0x14;
  private static final int OLATB = 0x15;

  @Test
  void aHostThatDiesAtAnyByteLeavesBankZero(LcdBench bench) {
    Emulator whole = bench.emulator();
    long bytes = whole.measure(() -> Setups.open(whole)).i2cBytes();
    assertThat(bytes).isGreaterThan(50);
    for (int sent = 0; sent < bytes; sent++) {
      Emulator emulator = Emulator.create(whole.config());
      emulator.faults().i2cFailure(sent);
      assertThatThrownBy(() -> Setups.open(emulator)).isInstanceOf(DeviceException.class);
      // In BANK=1 this address is IOCON, which would show the bit.
      assertThat(read(emulator, GPINTENB)).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aChipThatWasLeftInBankOneIsBroughtBack(boolean backendReads, Emulator emulator) {
    write(emulator, IOCON, 0xA0);
    CharacterDisplay lcd = backendReads ? Setups.open(emulator) : new SpyBackend(emulator).open();
    lcd.print("Back");

    assertScreen(lcd).hasRows("Back");
    assertThat(read(emulator, IOCON)).isEqualTo(0x20);
    assertThat(read(emulator, IODIRB)).isEqualTo(0x01);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void otherPinsKeepTheirLatchDirectionAndPolarity(boolean reading, LcdBench bench) {
    Emulator emulator = bench.emulator("read=" + reading);
    write(emulator, OLATA, 0x80);
    write(emulator, OLATB, 0x01);
    write(emulator, IODIRA, 0x7F);
    write(emulator, IODIRB, 0xFE);
    write(emulator, IPOLA, 0x1F);
    write(emulator, GPINTENB, 0x01);
    write(emulator, IOCON, 0x44);
    try (CharacterDisplay lcd = Setups.open(emulator)) {
      lcd.clear();
      lcd.print("Shared");
      lcd.setBacklightOn(false);
      lcd.recover();
      assertScreen(lcd).hasRows("Shared");
    }

    assertThat(read(emulator, OLATA)).isEqualTo(0xC0);
    assertThat(read(emulator, OLATB) & 0x01).isEqualTo(0x01);
    assertThat(read(emulator, IODIRA)).isEqualTo(0x3F);
    assertThat(read(emulator, IODIRB)).isZero();
    assertThat(read(emulator, IPOLA)).isEqualTo(0x1F);
    assertThat(read(emulator, GPINTENB)).isEqualTo(0x01);
    assertThat(read(emulator, IOCON)).isEqualTo(0x64);
  }

  @Test
  void aPinThatOtherCodeSetsBetweenUpdatesStaysSet(CharacterDisplay lcd, Emulator emulator) {
    lcd.print("a");
    write(emulator, IODIRA, 0x3F);
    write(emulator, OLATA, 0x80);
    lcd.print("b");
    assertThat(read(emulator, OLATA)).isEqualTo(0x80);
    lcd.recover();
    assertThat(read(emulator, IODIRA)).isEqualTo(0x3F);
    write(emulator, OLATA, 0x00);
    lcd.print("c");
    assertThat(read(emulator, OLATA)).isZero();
    assertScreen(lcd).hasRows("abc");
  }

  @Test
  void anMcp23008KeepsItsSparePin(LcdBench bench) {
    Emulator emulator = bench.emulator("bus=mcp23008");
    write(emulator, 0x0A, 0x01);
    write(emulator, 0x00, 0xFE);
    write(emulator, 0x01, 0x01);
    CharacterDisplay lcd = Setups.open(emulator);
    lcd.print("a");
    assertThat(read(emulator, 0x0A) & 0x01).isEqualTo(0x01);
    write(emulator, 0x0A, read(emulator, 0x0A) & 0xFE);
    lcd.print("b");

    assertThat(read(emulator, 0x0A) & 0x01).isZero();
    assertThat(read(emulator, 0x00)).isZero();
    assertThat(read(emulator, 0x01)).isEqualTo(0x01);
  }

  @ParameterizedTest
  @CsvSource({"mcp23017, 0xBF, 0x02", "mcp23008, 0x01, 0x01"})
  void whatAStreamWroteAfterABrownOutIsNotTakenForASetting(
      String bus, int inputs, int polarityRegister, LcdBench bench) {
    for (char letter = ' '; letter < 'z'; letter++) {
      CharacterDisplay lcd = bench.open("bus=" + bus, "backlight=" + (letter % 3 == 0));
      Emulator emulator = Emulator.of(lcd);
      emulator.faults().afterPulses(letter % 4).powerCut(1);
      lcd.print(letter + "brown-out");
      lcd.recover();
      assertThat(read(emulator, IODIRA)).isEqualTo(inputs);
      assertThat(read(emulator, polarityRegister)).isZero();
      emulator.clearViolations();
    }
  }

  /** Each of a character's four changes takes a byte for either port, of 90 µs. */
  @Test
  void aFullFrameOnThePlateIsWithinFivePercentOfEightBytesACharacter(LcdBench bench) {
    CharacterDisplay lcd = bench.open("size=20x4");
    assertThat(Setups.cost(lcd, () -> lcd.print("x".repeat(80))).elapsed())
        .isLessThan(Duration.ofNanos(57_600L * 1050));
  }

  private static void write(Emulator emulator, int register, int value) {
    emulator.i2c().write(new byte[] {(byte) register, (byte) value}, 2);
  }

  private static int read(Emulator emulator, int register) {
    return emulator.i2c().readRegister(register).orElseThrow();
  }
}
