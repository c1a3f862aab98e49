package dev.lcdkit.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.ConfigException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigLoaderTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void laterLayersWin() throws IOException {
    file("lcd.properties", "pins.rs=1\npins.rw=11\npins.e=21\npins.e2=31\npins.reset=41");
    Path own = file("own.properties", "pins.rw=12\npins.e=22\npins.e2=32\npins.reset=42");
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    System.setProperty("lcd.pins.e2", "34");
    System.setProperty("lcd.pins.reset", "44");
    try (URLClassLoader classPath = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(classPath);
      LcdConfig config =
          LcdConfig.loader()
              .setDefault("pins.rs", "0")
              .setDefault("pins.cs1", "50")
              .environment(
                  Map.of(
                      "LCD_CONFIG",
                      own.toString(),
                      "LCD_PINS_E",
                      "23",
                      "LCD_PINS_E2",
                      "33",
                      "LCD_ON_CLOSE",
                      "off"))
              .set("pins.reset", "45", "--set")
              .load();
      assertThat(
              Stream.of("cs1", "rs", "rw", "e", "e2", "reset")
                  .map(pin -> config.setting("pins." + pin).toString()))
          .containsExactly(
              "pins.cs1='50' (default)",
              "pins.rs='1' ('classpath:lcd.properties' line 1)",
              "pins.rw='12' ('" + own + "' line 1)",
              "pins.e='23' (environment variable LCD_PINS_E)",
              "pins.e2='34' (system property lcd.pins.e2)",
              "pins.reset='45' (--set)");
      assertThat(config.onClose()).isEqualTo(OnClose.OFF);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
      System.clearProperty("lcd.pins.e2");
      System.clearProperty("lcd.pins.reset");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void aFileFromNotepadReadsLikeACleanOne(String encoding, boolean marked) throws IOException {
    String text =
        "Size = 20×4  \r\n\r\n# größer\r\n; note\r\nLCD.BUS: PCF8574\u00A0\r\ntiming nominal # fast\r\ntrace=\"C:\\temp #1\\t.vcd\"\r\ni2c.wiring=rs=0, e=2, \\\r\n  d4=4, d5=5, d6=6, d7=7\r\n";
    Path file =
        Files.write(
            folder.resolve("a"),
            ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)));
    LcdConfig config = LcdConfig.loader().file(file).load();
    assertThat(List.<Object>of(config.size(), config.bus(), config.timing()))
        .containsExactly(Size.CHAR_20X4, BusType.PCF8574, Timing.NOMINAL);
    assertThat(config.trace()).hasValue(Path.of("C:\\temp #1\\t.vcd"));
    assertThat(config.wiring().pins()).hasSize(6);
  }

  @Test
  void mistakesAreGivenByLine() throws IOException {
    assertThatThrownBy(LcdConfig.loader().file(file("a", "\nsize\n"))::load)
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("line 2: 'size' has no value");
    assertThatThrownBy(LcdConfig.loader().file(file("b", "\n\nPins.Dta=1"))::load)
        .hasMessageContainingAll("'Pins.Dta'", "line 3", "'pins.data'");
    assertThatThrownBy(
            LcdConfig.loader()
                    .file(
                        Files.write(
                            folder.resolve("c"), new byte[] {'r', 'o', 'm', '=', (byte) 0xE9}))
                ::load)
        .hasMessageContaining("Save the file as UTF-8");
    assertThatThrownBy(LcdConfig.loader().file(file("d", "#".repeat(1 << 21)))::load)
        .hasMessageContaining("larger than 1 MiB");
  }

  @Test
  void aNamedFileMustExist() {
    assertThatThrownBy(LcdConfig.loader().file(folder.resolve("none"))::load)
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("There is no file");
    assertThatThrownBy(LcdConfig.loader().environment(Map.of("LCD_CONFIG", "none"))::load)
        .hasMessageContaining("LCD_CONFIG");
  }

  @Test
  void aMisspeltVariableIsRefusedAndAForeignOneIsNot() {
    assertThatThrownBy(LcdConfig.loader().environment(Map.of("LCD_BAKEND", "sim"))::load)
        .hasMessageContainingAll("LCD_BAKEND", "Did you mean 'backend'?");
    assertThat(
            LcdConfig.loader()
                .environment(Map.of("LCD_BRIGHTNESS", "9", "SIZE", "9", "LCD_SIZE", ""))
                .load())
        .isEqualTo(LcdConfig.builder().build());
  }

  @Test
  void aNamedDisplayAddsItsOwnKeysToTheSharedOnes() throws IOException {
    Path file =
        file("a", "display.front.size=20x4\nsize=8x2\nbus=pcf8574\ndisplay.back.on-close=off");
    LcdConfig front =
        LcdConfig.loader()
            .file(file)
            .environment(Map.of("LCD_DISPLAY_FRONT_I2C_ADDRESS", "0x26"))
            .display("Front")
            .load();
    assertThat(List.<Object>of(front.size(), front.bus(), front.i2cAddress(), front.onClose()))
        .containsExactly(Size.CHAR_20X4, BusType.PCF8574, 0x26, OnClose.KEEP);
    assertThat(LcdConfig.loader().file(file).load().size()).isEqualTo(Size.CHAR_8X2);
    assertThatThrownBy(LcdConfig.loader().file(file).display("fornt")::load)
        .hasMessageContaining("Did you mean 'front'?");
    assertThatThrownBy(LcdConfig.loader().file(file("b", "display.size=8x2"))::load)
        .hasMessageContaining("Unknown key");
    assertThatThrownBy(() -> LcdConfig.loader().display("a.b"))
        .hasMessageContaining("letters and digits");
  }

  @Test
  void aRomTableIsFoundBesideTheFileThatNamesIt() throws IOException {
    file("my.rom", "nonsense");
    assertThatThrownBy(LcdConfig.loader().file(file("a", "rom=my.rom"))::load)
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("my.rom' line 1");
  }
}
