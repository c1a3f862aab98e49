package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.name.Names;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.guice.LcdModule;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest
class LifecycleTest {
  @ParameterizedTest
  @CsvSource({"keep, Bye, true, true", "clear, '', true, true", "off, '', false, false"})
  void closingFollowsItsPolicy(
      String policy, String text, boolean on, boolean lit, LcdBench bench) {
    for (String[] setup :
        List.of(
            Setups.of("16x2", "4bit"), Setups.of("16x2", "pcf8574"), Setups.of("128x64", "8bit"))) {
      Emulator emulator = bench.emulator(setup);
      SpyBackend spy = new SpyBackend(emulator);
      CharacterDisplay lcd =
          Lcd.open(emulator.config().toBuilder().set("on-close", policy).build(), spy);
      lcd.print("Bye");
      lcd.close();
      lcd.close();

      assertScreen(lcd).hasRows(text);
      assertThat(List.of(emulator.snapshot().displayOn(), emulator.snapshot().backlightOn()))
          .containsExactly(on, lit);
      assertThat(spy.closes).isEqualTo(1);
      assertThat(
              spy.written.get(spy.written.size() - 1)
                  & (emulator.config().bus().isI2c() ? 0x04 : Line.E.bit()))
          .as("E")
          .isZero();
      assertThat(lcd.isOpen()).isFalse();
      assertThatThrownBy(() -> lcd.print("late"))
          .isInstanceOf(UsageException.class)
          .hasMessageContaining("closed");
    }
  }

  @LcdTest("bus=pcf8574")
  void aFailedOpenReleasesThePort(Emulator emulator) {
    SpyBackend spy = new SpyBackend(emulator);
    emulator.faults().i2cFailure(5);
    assertThatThrownBy(() -> Lcd.open(emulator.config(), spy)).isInstanceOf(DeviceException.class);
    assertThat(spy.closes).isEqualTo(1);
  }

  @Test
  void anUnwritableTraceIsRefusedBeforeAnyPinMoves(Emulator emulator, @TempDir Path folder) {
    SpyBackend spy = new SpyBackend(emulator);
    LcdConfig config = emulator.config().toBuilder().trace(folder.resolve("missing/t.vcd")).build();
    assertThatThrownBy(() -> Lcd.open(config, spy))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("t.vcd");
    assertThat(spy.written).isEmpty();
  }

  @LcdTest("bus=pcf8574")
  void aFailedOpenKeepsAnEarlierTrace(Emulator emulator, @TempDir Path folder) throws IOException {
    Path trace = Files.writeString(folder.resolve("t.vcd"), "earlier");
    LcdConfig config = emulator.config().toBuilder().i2cAddress(0x3F).trace(trace).build();
    assertThatThrownBy(() -> Lcd.open(config, emulator.backend()))
        .hasMessageContaining("0x3F on I2C bus 1");
    assertThat(trace).hasContent("earlier");
  }

  @Test
  void aTraceHoldsTheWiredLinesFromTimeZero(LcdBench bench, @TempDir Path folder)
      throws IOException {
    Path trace = folder.resolve("t.vcd");
    bench.open("trace=" + trace).close();
    String text = Files.readString(trace);
    assertThat(
            text.lines().filter(line -> line.startsWith("$var")).map(line -> line.split(" ", 0)[4]))
        .containsExactly("RS", "E", "D4", "D5", "D6", "D7");
    assertThat(text)
        .contains(
            "$timescale 100 ns $end",
            "#0\n0a\n0c\n0k\n0l\n0m\n0n\n#522000\n1c\n1k\n1l\n#522005\n0c\n");
  }

  @Test
  void theOnlyBackendIsFoundAsAService() {
    try (CharacterDisplay lcd = Lcd.open()) {
      lcd.setLine(0, "Temp 21.5°C");
      assertScreen(lcd).hasRows("Temp 21.5°C");
      assertThat(lcd.config().backend()).hasValue("sim");
    }
    assertThatThrownBy(Lcd::openGraphic)
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("size=128x64");
  }

  @Test
  void guiceBindsSeveralDisplaysByName() {
    System.setProperty("lcd.display.front.size", "20x4");
    System.setProperty("lcd.display.back.size", "128x64");
    try {
      Injector injector =
          Guice.createInjector(
              LcdModule.create(), LcdModule.named("front"), LcdModule.named("back"));
      CharacterDisplay front =
          injector.getInstance(Key.get(CharacterDisplay.class, Names.named("front")));
      assertThat(front.rows()).isEqualTo(4);
      assertThat(injector.getInstance(Key.get(CharacterDisplay.class, Names.named("front"))))
          .isSameAs(front);
      assertThat(injector.getInstance(CharacterDisplay.class).rows()).isEqualTo(2);
      assertThat(injector.getInstance(Key.get(GraphicDisplay.class, Names.named("back"))).text())
          .isSameAs(injector.getInstance(Key.get(CharacterDisplay.class, Names.named("back"))));
    } finally {
      System.clearProperty("lcd.display.front.size");
      System.clearProperty("lcd.display.back.size");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pcf8574", "mcp23008"})
  void anI2cTraceHasEachPulseWhenItReachedThePins(String bus, LcdBench bench, @TempDir Path folder)
      throws IOException {
    Path trace = folder.resolve("t.vcd");
    CharacterDisplay lcd = bench.open("bus=" + bus, "trace=" + trace);
    lcd.print("abc");
    String text = Files.readString(trace);
    assertThat(Emulator.of(lcd).recentTransfers())
        .hasSizeGreaterThan(10)
        .allMatch(each -> text.contains("#" + each.timeNs() / 100 + "\n0c\n"));
  }

  @LcdTest({"bus=pcf8574", "on-close=off"})
  void closingTriesAgainAfterAFailure(CharacterDisplay lcd, Emulator emulator) {
    lcd.print("Bye");
    emulator.faults().i2cFailure(1);
    lcd.close();
    assertThat(List.of(emulator.snapshot().displayOn(), emulator.snapshot().backlightOn()))
        .containsOnly(false);
    emulator.clearViolations();
  }

  @Test
  void displaysThatShareATraceKeyGetAFileEach(LcdBench bench, @TempDir Path folder)
      throws IOException {
    String trace = "trace=" + folder.resolve("t.vcd");
    CharacterDisplay first = bench.open(trace);
    bench.open(trace, "size=20x4").close();
    first.close();
    assertThat(Files.readString(folder.resolve("t.vcd")))
        .contains("size=16x2")
        .containsOnlyOnce("$enddefinitions");
    assertThat(Files.readString(folder.resolve("t-2.vcd"))).contains("size=20x4");

    bench.open(trace, "size=8x2").close();
    assertThat(Files.readString(folder.resolve("t.vcd")))
        .contains("size=8x2")
        .doesNotContain("16x2");
  }
}
