package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BacklightConfig;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Colour and brightness, from the call to the emulated LEDs. */
class BacklightTest {
  private static final Rgb ORANGE = Rgb.of("ff8010");

  @RegisterExtension final CapturedLog log = new CapturedLog();
  private final List<String> sent = new ArrayList<>();

  private static Emulator emulator(String settings) {
    return Emulator.create(Setups.config(settings.split(" ", 0)));
  }

  /** Opens as on a backend that knows one device at a time, and notes what the LED chip is sent. */
  private CharacterDisplay openWatched(Emulator emulator) {
    return Lcd.open(
        emulator.config(),
        new Backend() {
          @Override
          public String name() {
            return "watched";
          }

          @Override
          public I2cPort openI2c(LcdConfig config) {
            I2cPort device = emulator.backend().openI2c(config);
            return new I2cPort() {
              @Override
              public void write(byte[] bytes, int length) {
                if (config.i2cAddress() != 0x3E) {
                  sent.add(
                      "%02X:%s"
                          .formatted(
                              config.i2cAddress(),
                              HexFormat.of().withUpperCase().formatHex(bytes, 0, length)));
                }
                device.write(bytes, length);
              }

              @Override
              public LcdClock clock() {
                return emulator.clock();
              }
            };
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "grove-rgb-v4, 62:0000 62:0100 62:A21080FF 62:08AA, 62:A2000000",
    "waveshare-rgb, 60:0000 60:0100 60:A21080FF 60:08AA, 60:A2000000",
    "dfrobot-rgb-v1, 60:0000 60:0100 60:A21080FF 60:08AA, 60:A2000000",
    "grove-rgb-v5, 30:0007 30:06BF 30:0760 30:080C 30:0415, 30:0400",
    "dfrobot-rgb-v2, 2D:01FF 2D:0280 2D:0310, 2D:0100 2D:0200 2D:0300",
    "dfrobot, 6B:0304 6B:0200 6B:1D01 6B:04FF 6B:0700 6B:0020, 6B:0400 6B:0700",
    "waveshare, 6B:0300 6B:0200 6B:1D01 6B:04FF 6B:0700 6B:0020, 6B:0400 6B:0700"
  })
  void sendsEachChipItsOwnBytesAndNothingTwice(String module, String atOpen, String toDarken) {
    try (CharacterDisplay lcd = openWatched(emulator("backlight.color=ff8010 module=" + module))) {
      assertThat(String.join(" ", sent)).isEqualTo(atOpen);
      sent.clear();
      lcd.setLine(0, "Text");
      lcd.setBacklightColor(ORANGE);
      lcd.setBacklightOn(false);
      lcd.setBacklightBrightness(10);
      assertThat(String.join(" ", sent)).isEqualTo(toDarken);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "module=grove-rgb-v4, switch dim color, ff8010, 804008",
    "module=grove-rgb-v5 i2c.speed=400, switch dim color, ff8010, 804008",
    "module=waveshare-rgb i2c.speed=400, switch dim color, ff8010, 804008",
    "module=dfrobot-rgb-v2, switch dim color, ff8010, 804008",
    "module=dfrobot backlight.leds=rgb, switch dim color, ff8010, 804008",
    "module=dfrobot, switch dim, ffffff, 808080",
    "module=dfrobot-rgb-v1 backlight.leds=single, switch dim, ffffff, 808080",
    "module=adafruit-rgb-plate, switch color, ffff00, ffff00",
    "pins.backlight=5 pins.green=6 pins.blue=7, switch color, ffff00, ffff00",
    "bus=serial controller=st7920 pins.backlight=5 pins.green=6 pins.blue=7, switch color, ffff00, ffff00",
    "backlight.pwm=18, switch dim, ffffff, 808080",
    "size=128x64 backlight.pwm=13 backlight.active=low, switch dim, ffffff, 808080",
    "bus=pcf8574 i2c.wiring=lcm1602 backlight.pwm=12, switch dim, ffffff, 808080",
    "bus=pcf8574, switch, ffffff, ffffff",
    "bus=mcp23017, switch, ffffff, ffffff"
  })
  void doesTheNearestThingAndKeepsItThroughFaults(
      String settings, String can, String full, String half) {
    Emulator emulator = emulator(settings + " on-close=off");
    BacklightConfig backlight = emulator.config().backlight();
    assertThat(
            (backlight.canSwitch() ? "switch" : "")
                + (backlight.canDim() ? " dim" : "")
                + (backlight.hasColor() ? " color" : ""))
        .isEqualTo(can);
    try (CharacterDisplay lcd = Setups.open(emulator)) {
      assertScreen(lcd).hasBacklight(Rgb.WHITE);
      lcd.setLine(0, "Lit");
      lcd.setBacklightColor(ORANGE);
      assertThat(emulator.snapshot().backlightShown()).isEqualTo(Rgb.of(full));
      lcd.setBacklightBrightness(0);
      assertScreen(lcd).hasBacklightOn(false);
      lcd.setBacklightBrightness(1);
      assertScreen(lcd).hasBacklightOn(true);
      lcd.setBacklightOn(false);
      lcd.setBacklightBrightness(50);
      assertScreen(lcd).hasBacklightOn(false);
      lcd.setBacklightOn(true);
      assertScreen(lcd).hasRows("Lit").hasBacklight(Rgb.of(half));
      assertThat(emulator.snapshot().violations()).isEmpty();

      emulator.faults().unplug();
      assertScreen(lcd).hasBacklightOn(false);
      emulator.faults().repair();
      lcd.recover();
      assertScreen(lcd).hasRows("Lit").hasBacklight(Rgb.of(half));
      assertThat(List.of(lcd.backlightColor(), lcd.backlightBrightness()))
          .containsExactly(ORANGE, 50);
    }
    assertScreen(emulator.snapshot()).hasBacklightOn(false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"grove-rgb-v4", "grove-rgb-v5", "dfrobot-rgb-v2", "dfrobot", "adafruit-rgb-plate"})
  void neitherOpeningDarkNorHealingFlashes(String module) {
    Emulator emulator = emulator("backlight=off backlight.color=blue module=" + module);
    Set<Rgb> seen = new HashSet<>();
    emulator.onChange(() -> seen.add(emulator.snapshot().backlightShown()));
    try (CharacterDisplay lcd = Setups.open(emulator)) {
      assertThat(seen).containsExactly(Rgb.BLACK);
      lcd.setBacklightOn(true);
      seen.clear();
      lcd.recover();
      assertThat(seen).containsExactly(module.equals("dfrobot") ? Rgb.WHITE : Rgb.of("blue"));
    }
  }

  /** Red is GPA6, green GPA7 and blue GPB0, each lit when low. */
  @ParameterizedTest
  @CsvSource({
    "red, 0x80, 1",
    "green, 0x40, 1",
    "blue, 0xC0, 0",
    "white, 0, 0",
    "200010, 0x80, 0",
    "ff7f00, 0x80, 1",
    "black, 0xC0, 1"
  })
  void switchesThePlatesThreePins(String color, int portA, int portB) {
    Emulator emulator = emulator("bus=mcp23017 backlight.color=" + color);
    try (CharacterDisplay lcd = Setups.open(emulator)) {
      lcd.setLine(0, "Plate");
      assertScreen(lcd).hasRows("Plate");
      assertThat(emulator.i2c().readRegister(0x14).orElseThrow() & 0xC0).isEqualTo(portA);
      assertThat(emulator.i2c().readRegister(0x15).orElseThrow() & 0x01).isEqualTo(portB);
      assertThat(emulator.i2c().readRegister(0x00)).hasValue(0x3F);
    }
  }

  @Test
  void aBacklightThatIsAlwaysOnStaysOn() {
    try (CharacterDisplay lcd =
        Setups.open(emulator("module=grove backlight.color=red backlight.brightness=0"))) {
      assertThat(lcd.config().backlight().canSwitch()).isFalse();
      assertScreen(lcd).hasBacklight(Rgb.WHITE);
    }
  }

  @Test
  void theBackgroundRestoresTheColourOfAModuleThatComesBack() {
    Emulator emulator = emulator("module=grove-rgb-v4 updates=background");
    emulator.faults().unplug();
    try (CharacterDisplay lcd = Setups.open(emulator)) {
      lcd.setBacklightColor(ORANGE);
      assertThat(lcd.flush()).isFalse();
      emulator.faults().repair();
      emulator.advance(Duration.ofSeconds(6));
      assertScreen(emulator.snapshot()).hasBacklight(ORANGE);

      emulator.faults().powerCut(1);
      assertScreen(emulator.snapshot()).hasBacklightOn(false);
      emulator.advance(Duration.ofSeconds(6));
      assertScreen(emulator.snapshot()).hasBacklight(ORANGE);
    }
  }

  @Test
  void aFailureAtAnyByteOfOpeningIsReportedButForTheResets() {
    Emulator clean = emulator("module=grove-rgb-v5");
    int bytes = (int) clean.measure(() -> Setups.open(clean).close()).i2cBytes();
    List<String> outcomes = new ArrayList<>();
    for (int at = bytes - 10; at < bytes; at++) {
      Emulator emulator = emulator("module=grove-rgb-v5");
      emulator.faults().i2cFailure(at);
      try (CharacterDisplay lcd = Setups.open(emulator)) {
        outcomes.add(Setups.snapshot(lcd).backlightShown().toString());
      } catch (DeviceException e) {
        assertThat(e).hasMessageContainingAll("0x30", "module=grove-rgb-v5");
        outcomes.add("failed");
      }
    }
    assertThat(outcomes.subList(0, 2)).containsOnly("#ffffff");
    assertThat(outcomes.subList(2, 10)).containsOnly("failed");
  }

  @Test
  void eachUpdateOfASharedDisplaySetsItsOwnColour() {
    Emulator emulator = emulator("module=grove-rgb-v5 on-open=keep");
    try (CharacterDisplay one = Setups.open(emulator);
        CharacterDisplay other = Setups.open(emulator)) {
      one.setBacklightColor(ORANGE);
      other.setBacklightColor(Rgb.of("blue"));
      one.setBacklightColor(ORANGE);
      assertScreen(one).hasBacklight(ORANGE);
    }
  }

  @Test
  void aRefusedUpdateTakesItsColourBack() {
    try (CharacterDisplay lcd = Setups.open(emulator("module=grove-rgb-v4"))) {
      assertThatThrownBy(
              () ->
                  lcd.edit(
                      frame -> {
                        lcd.setBacklightColor(ORANGE);
                        lcd.setBacklightBrightness(5);
                        lcd.setBacklightBrightness(101);
                      }))
          .isInstanceOf(UsageException.class)
          .hasMessage("A backlight cannot be at 101%. Give 0 to 100.");
      lcd.setLine(0, "Next");
      assertScreen(lcd).hasBacklight(Rgb.WHITE);
      assertThatThrownBy(() -> assertScreen(lcd).hasBacklight(ORANGE))
          .hasMessage("Expected the backlight to be #ff8010, but it is #ffffff.");
      assertThatThrownBy(() -> assertScreen(lcd).hasBacklightOn(false))
          .hasMessage("Expected the backlight to be dark, but it is #ffffff.");
    }
  }
}
