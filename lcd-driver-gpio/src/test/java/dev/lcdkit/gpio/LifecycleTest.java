package dev.lcdkit.gpio;

import static dev.lcdkit.gpio.wired.WiredConfigs.PINS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.PinPort;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest {

  private final WiredPi pi;
  private final Context context;

  LifecycleTest(@TempDir Path root) {
    pi = new WiredPi(root);
    context = pi.newContext();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus=4bit", "bus=pcf8574"})
  void aDisplayOpensAgainAndLeavesTheContextAsItWas(String settings) {
    LcdConfig config = WiredConfigs.of(settings);
    Emulator emulator = pi.attach(config);
    for (int run = 1; run <= 3; run++) {
      try (CharacterDisplay lcd = Lcd.open(config, pi.using(context))) {
        lcd.print("Run " + run);
      }
      assertThat(emulator.snapshot().rows().get(0)).startsWith("Run " + run);
      assertThat(context.registry().all()).isEmpty();
      assertThat(pi.header.holders()).isEmpty();
      assertThat(context.isShutdown()).isFalse();
    }
  }

  @Test
  void aFailureOnTheFourthPinReleasesTheFirstThreeAndNotTheFourth() {
    pi.header.holders().put(18, "pwm-fan");

    assertThatThrownBy(() -> Lcd.open(PINS, pi.using(context)))
        .isInstanceOf(DeviceException.class)
        .hasMessageStartingWith("GPIO18 (D6) is in use by 'pwm-fan'")
        .hasMessageContaining("pins.data");
    assertThat(pi.header.holders()).containsOnlyKeys(18);
    assertThat(context.registry().all()).isEmpty();
  }

  @Test
  void aBusyPinIsReportedByAProviderThatCannotNameItsHolder() {
    pi.nameProviders("ffm-digital-output", "");
    pi.header.holders().put(24, "someone");

    assertThatThrownBy(() -> Lcd.open(PINS, pi.backend()))
        .isInstanceOf(DeviceException.class)
        .hasMessageStartingWith("GPIO24 (E) could not be claimed (Device or resource busy)")
        .hasMessageContaining("gpioinfo");
  }

  @Test
  void aPinOfTheApplicationsIsLeftToIt() {
    pi.nameProviders("ffm-digital-output", "");
    Context other = pi.newContext();
    other.create(DigitalOutput.newConfigBuilder(other).id("relay").address(17).build());

    assertThatThrownBy(() -> Lcd.open(PINS, pi.using(other)))
        .isInstanceOf(DeviceException.class)
        .hasMessageStartingWith("GPIO17 (D5) is in use elsewhere in this Pi4J context");
    assertThat(other.registry().all()).containsOnlyKeys("relay");
  }

  @Test
  void twoDisplaysWorkAtOnceAndOneOutlivesTheOther() {
    LcdConfig otherPins = WiredConfigs.of("pins.rs=7 pins.e=8 pins.data=9,10,11,4");
    Emulator one = pi.attach(PINS);
    Emulator two = pi.attach(otherPins);
    Backend backend = pi.backend();
    try (CharacterDisplay second = Lcd.open(otherPins, backend)) {
      try (CharacterDisplay first = Lcd.open(PINS, backend)) {
        first.print("first");
        assertThat(pi.header.holders().values()).hasSize(12).doesNotHaveDuplicates();
        assertThatThrownBy(() -> Lcd.open(PINS, backend))
            .hasMessageStartingWith("GPIO24 (E) is in use by another lcdkit display");
      }
      second.print("second");
    }

    assertThat(one.snapshot().rows().get(0)).startsWith("first");
    assertThat(two.snapshot().rows().get(0)).startsWith("second");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pins.backlight=4", "bus=pcf8574"})
  void shuttingTheContextDownFirstStillHonoursOnClose(String settings) {
    LcdConfig config = WiredConfigs.of(settings + " on-close=off");
    Emulator emulator = pi.attach(config);
    try (CharacterDisplay lcd = Lcd.open(config, pi.using(context))) {
      lcd.print("Bye");
      context.shutdown();
      assertThat(lcd.isOpen()).isFalse();
    }

    assertThat(emulator.snapshot().displayOn()).isFalse();
    assertThat(emulator.snapshot().backlightOn()).isFalse();
    assertThatThrownBy(() -> Lcd.open(config, pi.using(context)))
        .isInstanceOf(DeviceException.class)
        .hasMessageStartingWith("The Pi4J context has been shut down");
  }

  @Test
  void aPortRefusesToWriteOnceItIsClosed() {
    PinPort closed = pi.using(context).openPins(PINS);
    closed.close();
    assertThatThrownBy(() -> closed.write(0xF0)).hasMessageStartingWith("This port is closed");

    PinPort withdrawn = pi.using(context).openPins(PINS);
    context.shutdown();
    assertThatThrownBy(() -> withdrawn.write(0xF0))
        .hasMessageStartingWith("The Pi4J context has been shut down");
  }

  @Test
  void aChipClosedByAnotherContextIsNotWrittenToAndOpensAgain() {
    Emulator emulator = pi.attach(PINS);
    Backend backend = pi.backend();
    try (CharacterDisplay lcd = Lcd.open(PINS, backend)) {
      pi.header.closeChip();
      assertThatThrownBy(() -> lcd.print("lost"))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("GpioBackend.using");
    }
    try (CharacterDisplay lcd = Lcd.open(PINS, backend)) {
      lcd.print("back");
    }

    assertThat(emulator.snapshot().rows().get(0)).startsWith("back");
  }

  @ParameterizedTest
  @CsvSource({"bus=4bit,lcdkit-gpio17", "bus=pcf8574,lcdkit-i2c1-27"})
  void closingCopesWithAnObjectThatTheApplicationHasRemoved(String settings, String id) {
    LcdConfig config = WiredConfigs.of(settings);
    pi.attach(config);
    try (CharacterDisplay lcd = Lcd.open(config, pi.using(context))) {
      context.shutdown(id);
    }

    assertThat(context.registry().all()).isEmpty();
    assertThat(pi.header.holders()).isEmpty();
  }
}
