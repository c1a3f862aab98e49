package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import java.time.Duration;
import java.util.Collections;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest("sim.oscillator=190")
class BackpackTest {
  /** The emulator is wired from the board's published pins, and the driver from its preset. */
  @ParameterizedTest
  @CsvSource({
    "pcf8574, common, rs=0 rw=1 e=2 backlight=3 d4=4 d5=5 d6=6 d7=7, high",
    "pcf8574, lcm1602, rs=0 rw=1 e=2 backlight=3 d4=4 d5=5 d6=6 d7=7, low",
    "pcf8574, mjkdz, d4=0 d5=1 d6=2 d7=3 e=4 rw=5 rs=6 backlight=7, low",
    "pcf8574, lcdxio, d4=0 d5=1 d6=2 d7=3 rs=4 rw=5 e=6 backlight=7, low",
    "mcp23008, adafruit, rs=1 e=2 d4=3 d5=4 d6=5 d7=6 backlight=7, high",
    "mcp23008, wide-hk, d4=0 d5=1 d6=2 d7=3 rs=4 rw=5 backlight=6 e=7, high",
    "mcp23008, jeelabs, d4=0 d5=1 d6=2 d7=3 rs=4 e=6 backlight=7, high",
    "mcp23008, elecfreaks, backlight=1 d7=2 d6=3 d5=4 d4=5 e=6 rs=7, high",
    "mcp23008, mlt-blue, backlight=0 rs=1 e=3 d4=4 d5=5 d6=6 d7=7, high",
    "mcp23017, adafruit-plate, rs=15 rw=14 e=13 d4=12 d5=11 d6=10 d7=9 backlight=6, low"
  })
  void eachKnownBoardShowsHelloLit(
      String bus, String board, String pins, String active, LcdBench bench) {
    Emulator emulator =
        bench.emulator("bus=" + bus, "i2c.wiring=" + pins, "backlight.active=" + active);
    for (int run = 0; run < 2; run++) {
      Lcd.open(Setups.config("bus=" + bus, "i2c.wiring=" + board), emulator.backend())
          .print("Hello");
      assertScreen(emulator.snapshot()).hasRows("Hello");
      assertThat(emulator.snapshot().backlightOn()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d0=8 d1=9 d2=10 d3=11 d4=12 d5=13 d6=14 d7=15 rs=0 rw=1 e=2",
        "d4=0 d5=1 d6=8 d7=9 rs=2 rw=3 e=15"
      })
  void anMcp23017MaySpreadTheLinesOverBothPorts(String pins, LcdBench bench) {
    CharacterDisplay lcd =
        bench.open("bus=mcp23017", "i2c.wiring=" + pins, "i2c.speed=1700", "read=true");
    lcd.print("Both ports ż");
    lcd.recover();
    assertScreen(lcd).hasRows("Both ports ż");
  }

  @ParameterizedTest
  @CsvSource({"100, 09 4D 49 1D 19 4D 49 2D 29", "400, 09 4D 49 1D 19 19 4D 49 2D 29"})
  void aCharacterTakesFourBytesAndOneMoreWhereNeeded(int speed, String bytes, LcdBench bench) {
    Emulator emulator = bench.emulator("bus=pcf8574", "i2c.speed=" + speed);
    SpyBackend spy = new SpyBackend(emulator);
    CharacterDisplay lcd = spy.open();
    emulator.advance(Duration.ofMillis(1));
    spy.written.clear();
    lcd.print("AB");
    // The first byte changes RS under the data lines that the last instruction left.
    spy.written.set(0, spy.written.get(0) & 0x0F);
    assertThat(
            spy.written.stream().map(value -> String.format("%02X", value)).collect(joining(" ")))
        .isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({"pcf8574, 100", "pcf8574, 400", "mcp23008, 400"})
  void transfersHoldUpTo64Bytes(String bus, int speed, LcdBench bench) {
    SpyBackend spy =
        new SpyBackend(bench.emulator("size=20x4", "bus=" + bus, "i2c.speed=" + speed));
    spy.open().print("x".repeat(80));
    assertThat(Collections.max(spy.transferLengths)).isEqualTo(64);
  }

  @ParameterizedTest
  @CsvSource({"high, 0x00", "low, 0x08"})
  void aDarkBacklightStaysDarkAndLightsWithoutAPulse(String active, int dark, LcdBench bench) {
    Emulator emulator =
        bench.emulator("bus=pcf8574", "backlight=off", "backlight.active=" + active);
    SpyBackend spy = new SpyBackend(emulator);
    CharacterDisplay lcd = spy.open();
    lcd.print("dark");
    lcd.clear();
    lcd.recover();
    assertThat(spy.written).allMatch(value -> (value & 0x08) == dark);

    spy.written.clear();
    lcd.setBacklightOn(true);
    assertThat(spy.written).singleElement().matches(value -> (value & 0x0C) == (dark ^ 0x08));
    lcd.print("lit");
    assertThat(emulator.snapshot().backlightOn()).isTrue();
  }

  @LcdTest({
    "pins.rs=1",
    "pins.e=2",
    "pins.rw=3",
    "pins.backlight=4",
    "backlight.active=low",
    "on-close=off"
  })
  void aWiredRwStaysLowAndABacklightPinMayBeActiveLow(Emulator emulator) {
    SpyBackend spy = new SpyBackend(emulator);
    CharacterDisplay lcd = spy.open();
    lcd.print("safe");
    lcd.recover();
    assertThat(spy.written).noneMatch(Line.BACKLIGHT::isHigh);
    lcd.close();
    assertThat(spy.written).noneMatch(Line.RW::isHigh).last().matches(Line.BACKLIGHT::isHigh);
  }

  @LcdTest({"bus=pcf8574", "i2c.speed=400"})
  void aBusThatIsFasterThanConfiguredIsAllowedFor(Emulator emulator) {
    SpyBackend spy = new SpyBackend(emulator);
    spy.kilohertz = OptionalInt.of(400);
    Lcd.open(Setups.config("bus=pcf8574"), spy).print("Hello");
    assertScreen(emulator.snapshot()).hasRows("Hello");
  }
}
