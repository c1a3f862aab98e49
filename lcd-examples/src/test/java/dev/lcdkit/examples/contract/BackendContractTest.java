package dev.lcdkit.examples.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.screen.Align;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.terminal.TerminalBackend;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program may expect of every backend. */
@ParameterizedClass(name = "on {0}")
@ValueSource(strings = {"sim", "terminal", "window", "gpio"})
class BackendContractTest {
  private final String name;
  private final Map<BusType, Emulator> wired = new EnumMap<>(BusType.class);
  @TempDir Path root;
  private WiredPi pi;
  private Backend backend;

  BackendContractTest(String name) {
    this.name = name;
  }

  @BeforeEach
  void makeBackend() {
    assumeFalse(name.equals("window") && Boolean.getBoolean("java.awt.headless"));
    pi = new WiredPi(root);
    backend =
        switch (name) {
          case "gpio" -> pi.backend();
          case "terminal" ->
              TerminalBackend.on(new DefaultVirtualTerminal(new TerminalSize(80, 24)));
          default ->
              ServiceLoader.load(Backend.class).stream()
                  .map(ServiceLoader.Provider::get)
                  .filter(found -> found.name().equals(name))
                  .findFirst()
                  .orElseThrow();
        };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus=4bit",
        "bus=8bit",
        "bus=pcf8574",
        "bus=mcp23008",
        "bus=mcp23017",
        "size=40x4",
        "size=12x4",
        "size=128x64",
        "size=192x64 sim.oscillator=50",
        "size=192x64 sim.oscillator=50 cs.levels=00,01,10 pins.cs3= rotate=180",
        "controller=st7920 sim.oscillator=470 bus=4bit",
        "controller=st7920 sim.oscillator=470 bus=8bit read=true",
        "controller=st7920 sim.oscillator=470 bus=serial"
      })
  void oneProgramGivesTheSameDotsAndBreaksNoLimit(String settings) {
    Consumer<CharacterDisplay> program =
        lcd -> {
          lcd.setLine(0, "Temp 21.5°C");
          lcd.setLine(lcd.rows() - 1, "Gdańsk", Align.RIGHT);
        };
    Emulator reference = Emulator.create(WiredConfigs.of(settings));
    try (CharacterDisplay lcd = Lcd.open(reference.config(), reference.backend())) {
      program.accept(lcd);
    }

    Snapshot glass = run(settings, program);

    assertThat(glass.rows().get(0)).startsWith("Temp 21.5°C");
    assertThat(glass.dots()).isEqualTo(reference.snapshot().dots());
    assertThat(glass.violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grove",
        "grove-rgb-v4",
        "grove-rgb-v5",
        "waveshare",
        "waveshare-rgb",
        "dfrobot",
        "dfrobot-rgb-v1",
        "dfrobot-rgb-v2",
        "aqm0802",
        "aqm1602",
        "adafruit-rgb-plate",
        "crowpi"
      })
  void aProductsNameIsItsWholeConfiguration(String product) {
    for (String more : List.of("i2c.speed=100", "i2c.speed=400", "updates=background")) {
      wired.clear();
      Snapshot glass =
          run(
              "sim.oscillator=190 module=" + product + " " + more,
              lcd -> {
                lcd.setLine(0, "21.5°C");
                lcd.setLine(1, "Gdańsk");
                lcd.setContrast(41);
              });

      assertThat(glass.rows()).map(String::strip).containsExactly("21.5°C", "Gdańsk");
      assertThat(glass.contrast())
          .isEqualTo(product.startsWith("aqm") ? OptionalInt.of(41) : OptionalInt.empty());
      assertThat(glass.violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus=4bit", "bus=8bit", "bus=pcf8574", "bus=mcp23017"})
  void memoryReadsBackWithoutContention(String settings) {
    Snapshot glass =
        run(
            "read=true " + settings,
            lcd -> {
              lcd.print("Hi");
              lcd.controller(0).setDdramAddress(0);
              assertThat(List.of(lcd.controller(0).readData(), lcd.controller(0).readData()))
                  .containsExactly(0x48, 0x69);
            });

    assertThat(glass.violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pins.backlight=4", "pins.backlight=4 backlight.active=low", "bus=pcf8574"})
  void theBacklightStartsAsConfiguredAndSwitchesAtOnce(String settings) {
    Snapshot glass =
        run(
            "backlight=off " + settings,
            lcd -> {
              assertThat(emulatorOf(lcd).snapshot().backlightOn()).isFalse();
              lcd.setBacklightOn(true);
            });

    assertThat(glass.backlightOn()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "module=grove-rgb-v4, #804008",
    "module=grove-rgb-v5, #804008",
    "module=dfrobot-rgb-v2, #804008",
    "module=waveshare, #808080",
    "module=adafruit-rgb-plate, #ffff00",
    "pins.backlight=4 pins.green=5 pins.blue=6, #ffff00"
  })
  void theBacklightTakesAColourAtOpenAndABrightnessLater(String settings, String light) {
    Snapshot glass =
        run("backlight.color=ff8010 " + settings, lcd -> lcd.setBacklightBrightness(50));

    assertThat(glass.backlightShown()).hasToString(light);
  }

  @ParameterizedTest
  @CsvSource({"keep,Bye,true", "clear,'',true", "off,'',false"})
  void closingLeavesWhatIsConfigured(String policy, String text, boolean lit) {
    Snapshot glass = run("pins.backlight=4 on-close=" + policy, lcd -> lcd.print("Bye"));

    assertThat(glass.rows().get(0).strip()).isEqualTo(text);
    assertThat(glass.backlightOn()).isEqualTo(lit);
  }

  @Test
  void aClosedDisplayRefusesUpdatesAndAnotherCanBeOpened() {
    CharacterDisplay closed = open("");
    closed.close();
    closed.close();

    assertThatThrownBy(() -> closed.print("late")).isInstanceOf(UsageException.class);
    assertThat(run("", lcd -> lcd.print("again")).rows().get(0)).startsWith("again");
  }

  @Test
  void twoDisplaysAreIndependent() {
    try (CharacterDisplay first = open("bus=4bit")) {
      Snapshot second = run("bus=pcf8574", lcd -> lcd.print("second"));
      first.print("first");

      assertThat(second.rows().get(0)).startsWith("second ");
      assertThat(emulatorOf(first).snapshot().rows().get(0)).startsWith("first ");
    }
  }

  @Test
  void recoveryHealsAStrayPulse() {
    Snapshot glass =
        run(
            "",
            lcd -> {
              lcd.setLine(0, "Heat ON");
              emulatorOf(lcd).faults().strayPulse();
              lcd.setLine(1, "20.6");
              lcd.recover();
            });

    assertThat(glass.rows()).containsExactly("Heat ON         ", "20.6            ");
  }

  @Test
  void theDisplayNamesItsBackendAndItsClockNeverWakesEarly() throws InterruptedException {
    try (CharacterDisplay lcd = open("")) {
      long deadline = lcd.clock().nanos() + 2_000_000;
      lcd.clock().sleepUntil(deadline);

      assertThat(lcd.clock().nanos()).isGreaterThanOrEqualTo(deadline);
      assertThat(lcd.config().backend()).contains(name);
    }
  }

  /** Returns the glass as the program leaves it, after closing. */
  private Snapshot run(String settings, Consumer<CharacterDisplay> program) {
    Emulator emulator;
    try (CharacterDisplay lcd = open(settings)) {
      emulator = emulatorOf(lcd);
      program.accept(lcd);
    }
    return emulator.snapshot();
  }

  private CharacterDisplay open(String settings) {
    LcdConfig config = WiredConfigs.of(settings);
    if (name.equals("gpio")) {
      wired.computeIfAbsent(config.bus(), bus -> pi.attach(config));
    }
    return Lcd.open(config, backend);
  }

  private Emulator emulatorOf(CharacterDisplay lcd) {
    return name.equals("gpio") ? wired.get(lcd.config().bus()) : Emulator.of(lcd);
  }
}
