package dev.lcdkit.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A backlight on hardware PWM, through a stand-in for sysfs. */
class PwmTest {
  private static final LcdConfig DIMMED =
      WiredConfigs.of("bus=pcf8574 backlight.pwm=18 backlight.brightness=40");

  private final WiredPi pi;

  PwmTest(@TempDir Path root) {
    pi = new WiredPi(root);
    pi.pwm.addChip("pwmchip0", "1f0009c000.pwm");
  }

  private Emulator enable(LcdConfig config) {
    pi.pwm.addChip("pwmchip2", "1f00098000.pwm");
    return pi.attach(config);
  }

  @Test
  void waitsForUdevThenChangesOnlyTheDuty() {
    Emulator module = enable(DIMMED);
    pi.pwm.delayUdev(Duration.ofMillis(900));
    try (CharacterDisplay lcd = Lcd.open(DIMMED, pi.backend())) {
      assertThat(pi.pwm.takeWrites())
          .containsExactly(
              "pwmchip2/export=2",
              "pwmchip2/pwm2/period=1000000",
              "pwmchip2/pwm2/duty_cycle=400000",
              "pwmchip2/pwm2/enable=1");
      assertThat(module.snapshot().backlightShown()).hasToString("#666666");
      lcd.setLine(0, "No PWM in this");
      lcd.setBacklightBrightness(1);
      lcd.setBacklightOn(false);
      assertThat(pi.pwm.takeWrites())
          .containsExactly("pwmchip2/pwm2/duty_cycle=10000", "pwmchip2/pwm2/duty_cycle=0");
    }
  }

  @Test
  void givesUpOnUdevAfterTwoSecondsAndReleasesTheDisplay() {
    Emulator module = enable(DIMMED);
    pi.pwm.delayUdev(Duration.ofSeconds(3));
    Backend backend = pi.backend();
    assertThatThrownBy(() -> Lcd.open(DIMMED, backend))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll(
            "/sys/class/pwm/pwmchip2/pwm2/period", "backlight.pwm", "usermod -aG gpio");
    assertThat(module.clock().nanos()).isEqualTo(2_000_000_000L);
    assertThat(pi.i2c.writtenTo()).isEmpty();

    Lcd.open(DIMMED, backend).close();
    assertThat(module.snapshot().backlightShown()).hasToString("#666666");
  }

  @ParameterizedTest
  @CsvSource({
    "Raspberry Pi 4 Model B, 12, pwmchip0/export=0",
    "Raspberry Pi 4 Model B, 18, pwmchip0/export=0",
    "Raspberry Pi 3 Model B Rev 1.5, 19, pwmchip0/export=1",
    "Raspberry Pi 5 Model B, 13, pwmchip2/export=1",
    "Raspberry Pi 500, 19, pwmchip2/export=3",
    "Raspberry Pi Compute Module 5, 12, pwmchip2/export=0"
  })
  void findsEachPinsChannel(String model, int pin, String export) {
    LcdConfig config = WiredConfigs.of("bus=pcf8574 backlight.pwm=" + pin);
    enable(config);
    pi.write("proc/device-tree/model", model);
    Lcd.open(config, pi.backend()).close();
    assertThat(pi.pwm.takeWrites()).startsWith(export);
  }

  @Test
  void leavesTheFansChipAloneAndNamesTheOverlay() {
    pi.attach(DIMMED);
    assertThatThrownBy(() -> Lcd.open(DIMMED, pi.backend()))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("dtoverlay=pwm,pin=18,func=2");
    assertThat(pi.pwm.takeWrites()).isEmpty();
  }

  @Test
  void theLightOutlastsTheProgramAndDoesNotBlinkAtTheNext() {
    enable(DIMMED);
    Lcd.open(DIMMED, pi.backend()).close();
    assertThat(pi.pwm.takeWrites()).endsWith("pwmchip2/pwm2/enable=1");
    Lcd.open(DIMMED, pi.backend()).close();
    assertThat(pi.pwm.takeWrites()).containsExactly("pwmchip2/pwm2/duty_cycle=400000");
  }

  @Test
  void takesOverAChannelThatAServoLeft() {
    Emulator module = enable(DIMMED);
    Map.of("period", "20000000", "duty_cycle", "1500000", "polarity", "inversed", "enable", "1")
        .forEach((name, value) -> pi.write("sys/class/pwm/pwmchip2/pwm2/" + name, value));
    Lcd.open(DIMMED, pi.backend()).close();
    assertThat(module.snapshot().backlightShown()).hasToString("#666666");
  }

  @Test
  void healingRestartsAChannelThatWasDisabled() {
    Emulator module = enable(DIMMED);
    try (CharacterDisplay lcd = Lcd.open(DIMMED, pi.backend())) {
      pi.write("sys/class/pwm/pwmchip2/pwm2/enable", "0");
      lcd.recover();
      assertThat(module.snapshot().backlightShown()).hasToString("#666666");
    }
  }

  @Test
  void anActiveLowLightIsLeftHighWhenOff() {
    LcdConfig config = WiredConfigs.of("backlight.pwm=12 backlight.active=low on-close=off");
    Emulator module = enable(config);
    Lcd.open(config, pi.backend()).close();
    assertThat(pi.pwm.takeWrites())
        .contains("pwmchip2/pwm0/duty_cycle=0")
        .endsWith("pwmchip2/pwm0/duty_cycle=1000000");
    assertThat(module.snapshot().backlightOn()).isFalse();
  }
}
