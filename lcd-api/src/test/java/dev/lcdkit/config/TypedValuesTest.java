package dev.lcdkit.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.Logged;
import dev.lcdkit.error.ConfigException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys and values as people type them, and as other programs hand them over. */
class TypedValuesTest {
  @TempDir Path folder;

  private ConfigLoader loader(String text) throws IOException {
    return LcdConfig.loader().file(Files.writeString(folder.resolve("a"), text));
  }

  private LcdConfig load(String text) throws IOException {
    return loader(text).load();
  }

  @Test
  void aBackslashThatEndsACommentSwallowsNoSetting() throws IOException {
    LcdConfig config = load("size=20x4 # see C:\\lcd\\\nbus=pcf8574");
    assertThat(config.size()).isEqualTo(Size.CHAR_20X4);
    assertThat(config.bus()).isEqualTo(BusType.PCF8574);
  }

  @Test
  void aPathKeepsItsBackslashesUnlessJavaEscapedIt() throws IOException {
    assertThat(load("trace=\\\\nas\\x").setting("trace").value()).isEqualTo("\\\\nas\\x");
    assertThat(load("trace=C\\:\\\\lcd\\\\x").setting("trace").value()).isEqualTo("C:\\lcd\\x");
  }

  @ParameterizedTest
  @CsvSource({"2x16, 16x2", "1602, 16x2", "LCD2004A, 20x4", "4 × 20, 20x4", "12864, 128x64"})
  void aSizeMayBeWrittenAsShopsDo(String typed, String meant) throws IOException {
    assertThat(load("size=" + typed).size()).hasToString(meant);
  }

  @Test
  void pinsMayBeNamedAsPinoutsDo() throws IOException {
    assertThat(
            load("pins.rs=GPIO17\npins.e=4\npins.rw=none\npins.data=BCM 5, gpio6, GPIO_7 8")
                .wiring()
                .pins())
        .isEqualTo(Map.of(Line.RS, 17, Line.E, 4, Line.D4, 5, Line.D5, 6, Line.D6, 7, Line.D7, 8));
    assertThatThrownBy(loader("pins.d4=23")::load).hasMessageContaining("pins.data=23,17,18,22");
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "False", "none", "no", "0"})
  void aTraceCanBeTurnedOff(String word) throws IOException {
    assertThat(load("trace=" + word).trace()).isEmpty();
    assertThat(LcdConfig.builder().trace(Path.of(word)).build().trace())
        .hasValue(Path.of(".", word));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "on-close=false",
        "onClose=off",
        "LCD_ONCLOSE=off",
        "export LCD_ON_CLOSE=\"off\"",
        "$env:LCD_ON_CLOSE = 'off'",
        "-Dlcd.on-close=off"
      })
  void linesFromYamlAndShellsAreRead(String line) throws IOException {
    assertThat(load(line).onClose()).isEqualTo(OnClose.OFF);
  }

  @ParameterizedTest
  @CsvSource({"PT5S, 5000", "5 seconds, 5000", "1.5min, 90000", "500ms, 500"})
  void aPeriodMayBeIsoOrInWords(String typed, long millis) throws IOException {
    assertThat(load("refresh=" + typed).refresh()).hasValue(Duration.ofMillis(millis));
  }

  @Test
  void aPeriodThatNoClockCanCountIsAConfigurationError() throws IOException {
    assertThatThrownBy(loader("refresh=9999999h")::load)
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("longer than a clock can count");
    Duration longest = Duration.ofSeconds(Long.MAX_VALUE);
    assertThatThrownBy(LcdConfig.builder().refresh(longest)::build)
        .isInstanceOf(ConfigException.class);
    assertThatThrownBy(LcdConfig.builder().pulse(longest)::build)
        .isInstanceOf(ConfigException.class);
  }

  @ParameterizedTest
  @CsvSource({"39, 0x27, write 0x39", "0x4E, 0x4E, 8-bit form of 0x27"})
  void aDoubtfulAddressIsKeptAndWarnedOfOnce(String typed, int address, String advice)
      throws IOException {
    ConfigLoader loader = loader("i2c.address=" + typed);
    assertThat(
            Logged.by(
                () ->
                    assertThat(loader.load().toBuilder().build().i2cAddress()).isEqualTo(address)))
        .singleElement()
        .asString()
        .contains("line 1", advice);
  }

  @Test
  void otherDoubtfulValuesAreWarnedOfAndPlainOnesAreNot() throws IOException {
    assertThat(Logged.by(loader("trace=on")::load).toString()).contains("taken as a file's name");
    assertThat(Logged.by(loader("trace=logs\\\nsize=20x4")::load).toString())
        .contains("line 2: 'size=20x4' is part of the value above");
    assertThat(Logged.by(loader("i2c.address=0x3F\ntrace=a.vcd")::load)).isEmpty();
  }

  @Test
  void aMapFromYamlIsReadWithItsNestingAndTypes() {
    Map<String, Object> yaml = new HashMap<>();
    yaml.put("on-close", false);
    yaml.put("trace", null);
    yaml.put("i2c", Map.of("address", 0x27));
    yaml.put("pins", Map.of("data", List.of(5, 6, 7, 8)));
    ConfigLoader loader = LcdConfig.loader().setAll(Map.of("lcd", yaml), "a.yml");
    assertThat(Logged.by(loader::load)).isEmpty();
    assertThat(loader.load())
        .hasToString("LcdConfig{i2c.address=0x27, on-close=false, pins.data=5,6,7,8}");
    yaml.put("again", yaml);
    assertThatThrownBy(() -> loader.setAll(yaml, "a.yml")).hasMessageContaining("too deeply");
  }

  @Test
  void aMapFromSpringIsReadWithItsNumberedItems() {
    Map<String, String> flat =
        Map.of("pins.data[1]", "6", "pins.data[0]", "5", "pins.data.3", "8", "pins.data.2", "7");
    assertThat(LcdConfig.loader().setAll(flat, "Spring").load().setting("pins.data"))
        .hasToString("pins.data='5,6,7,8' (Spring)");
    assertThatThrownBy(LcdConfig.loader().setAll(Map.of("sise", "8x2"), "Spring")::load)
        .hasMessageContaining("'sise' (Spring). Did you mean 'size'?");
  }

  @Test
  void aPinMapMayBeAMap() {
    Map<String, Integer> pins = Map.of("rs", 1, "e", 0, "d4", 4, "d5", 5, "d6", 6, "d7", 7);
    LcdConfig config =
        LcdConfig.loader().setAll(Map.of("bus", "pcf8574", "i2c.wiring", pins), "a.yml").load();
    assertThat(config.wiring().pins()).hasSize(6).containsEntry(Line.RS, 1);
  }
}
