package dev.lcdkit.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.ConfigException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductTest {
  private static LcdConfig config(String settings) {
    LcdConfig.Builder builder = LcdConfig.builder();
    for (String setting : settings.split(";", 0)) {
      builder.set(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({
    "Grove_RGB_v4, aip31068 i2c 16x2 62 a00",
    "AQM0802, st7032 i2c 8x2 62 ascii",
    "adafruit-rgb-plate, hd44780 mcp23017 16x2 32 a00",
    "crowpi, hd44780 mcp23008 16x2 33 a00"
  })
  void aProductSetsWhatItNeeds(String product, String expected) {
    LcdConfig config = config("module=" + product);

    assertThat(
            List.<Object>of(
                config.controller(),
                config.bus(),
                config.size(),
                config.i2cAddress(),
                config.rom().name()))
        .map(Object::toString)
        .containsExactly(expected.split(" ", 0));
  }

  @Test
  void aKeyOutranksTheProductAndTheProductAnApplicationsDefault() {
    assertThat(config("size=20x2;module=aqm0802").size()).hasToString("20x2");
    LcdConfig loaded =
        LcdConfig.loader().setDefault("size", "20x4").set("module", "aqm0802", "a test").load();
    assertThat(loaded.size()).hasToString("8x2");
    assertThat(loaded.setting("size").source()).isEqualTo("module=aqm0802");
    assertThat(loaded.toBuilder().module("grove").build().size()).hasToString("16x2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3.3|3300", "3.3 V|3300", "3V3|3300", "3,3v|3300", "5V|5000", "5.0 volts|5000"})
  void aSupplyIsReadAsPeopleWriteIt(String text, int millivolts) {
    assertThat(config("supply=" + text).supplyMillivolts()).hasValue(millivolts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "module=grov|Did you mean 'grove'?",
        "module=grove;read=true|can hang the module",
        "module=grove;i2c.wiring=common|no backpack",
        "module=grove;contrast=30|set in hardware",
        "module=grove;i2c.speed=1000|1 to 400",
        "module=grove;bus=pcf8574|cannot be wired so",
        "module=aqm0802;contrast=64|0 to 63",
        "module=aqm0802;supply=12v|3.3v or 5v",
        "controller=st7032;size=20x1;font=5x10|only 5x8",
        "bus=i2c;size=40x4|that is for an AIP31068"
      })
  void whatCannotWorkIsRefused(String settings, String explanation) {
    assertThatThrownBy(() -> config(settings))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(explanation);
  }
}
