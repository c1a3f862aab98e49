package dev.lcdkit.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.screen.Rgb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacklightConfigTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "backlight.color=ff8010",
        "backlight.color=#FF8010",
        "backlight.color = #ff8010",
        "backlight.color: #ff8010  # orange",
        "backlight.color #ff8010",
        "backlight.color=\"#ff8010\"",
        "backlight.color=\\#ff8010",
        "backlight.color=0xFF8010 #ff0000"
      })
  void readsAColourAsPeopleWriteIt(String line, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("lcd.properties"), line);
    assertThat(LcdConfig.loader().file(file).load().backlight().color())
        .isEqualTo(new Rgb(255, 128, 16));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "backlight.color=oragne | orange",
        "backlight.color=#f80 | six hex digits",
        "backlight.brightness=101 | from 0 to 100",
        "backlight.brightness=0.5 | whole number",
        "backlight.pwm=17 | 12, 13, 18 or 19",
        "pins.e=18 backlight.pwm=GPIO18 | for E and for BACKLIGHT",
        "keys.up=12 backlight.pwm=12 | for UP and for BACKLIGHT",
        "pins.backlight=12 backlight.pwm=12 | remove pins.backlight",
        "backlight.chip=pca9633 | bus=4bit",
        "module=grove backlight.chip=pca9685 | pca9633",
        "module=grove-rgb-v4 backlight.address=62 | 0x62",
        "module=grove-rgb-v4 backlight.address=0x3e | display's i2c.address",
        "backlight.current=20 | 5, 10, 17.5, 30, 42",
        "pins.blue=5 | pins.backlight for red, pins.green and pins.blue"
      })
  void refusesTheLastKey(String settings, String advice) {
    LcdConfig.Builder builder = LcdConfig.builder();
    String key = "";
    for (String setting : settings.split(" ", 0)) {
      String[] parts = setting.split("=", 2);
      key = parts[0];
      builder.set(key, parts[1]);
    }
    assertThatThrownBy(builder::build)
        .isInstanceOf(ConfigException.class)
        .hasMessageStartingWith(key + "=")
        .hasMessageContaining(advice);
  }

  @Test
  void aKeyOverridesItsProduct() {
    LcdConfig.Builder grove =
        LcdConfig.builder().module("grove-rgb-v5").set("backlight.brightness", "40 %");
    assertThat(grove.build().setting("backlight.address").value()).isEqualTo("0x30");
    assertThat(grove.build().backlight().brightness()).isEqualTo(40);
    assertThat(grove.set("backlight.chip", "none").build().backlight().canSwitch()).isFalse();
  }

  @Test
  void refusesAPartOutOfRange() {
    assertThatThrownBy(() -> new Rgb(0, 256, 0)).hasMessageContaining("green 256");
    assertThatThrownBy(() -> new Rgb(0, 0, -1)).hasMessageContaining("blue -1");
  }
}
