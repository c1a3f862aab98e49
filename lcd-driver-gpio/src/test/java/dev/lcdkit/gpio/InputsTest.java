package dev.lcdkit.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.context.Context;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.keys.Key;
import dev.lcdkit.sim.Emulator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final String KEYS = "keys.select=13 keys.encoder=5,6 ";

  private final WiredPi pi;

  InputsTest(@TempDir Path root) {
    pi = new WiredPi(root);
  }

  @ParameterizedTest
  @CsvSource({
    "gpiod, bus=4bit",
    "gpiod, bus=pcf8574 keys.active=high",
    "ffm, bus=4bit keys.active=high",
    "ffm, bus=pcf8574"
  })
  void keysWorkAgainAndAgainAndLeaveNothingClaimed(String plugin, String settings) {
    pi.nameProviders(plugin + "-digital-output", "linuxfs-i2c");
    Context context = pi.newContext();
    LcdConfig config = WiredConfigs.of(KEYS + settings);
    Emulator emulator = pi.attach(config);
    for (int run = 0; run < 2; run++) {
      List<String> heard = new ArrayList<>();
      try (CharacterDisplay lcd = Lcd.open(config, pi.using(context))) {
        lcd.keys().listen(event -> heard.add(event.key() + " " + event.type()));
        emulator.keys().press(Key.SELECT, Key.COUNTERCLOCKWISE);
      }
      assertThat(heard).containsExactly("SELECT PRESS", "SELECT RELEASE", "COUNTERCLOCKWISE STEP");
      assertThat(context.registry().all()).isEmpty();
      assertThat(pi.header.holders()).doesNotContainKeys(5, 6, 13);
      // This header frees an output only by the raw line, which ffm has no need of.
      pi.header.holders().clear();
    }
  }

  @Test
  void aKeyPinInUseReleasesEverythingElse() {
    pi.header.holders().put(6, "rotary");
    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of(KEYS), pi.backend()))
        .isInstanceOf(DeviceException.class)
        .hasMessageStartingWith("GPIO6 (ENCODER_B) is in use by 'rotary'")
        .hasMessageContaining("keys.encoder");
    assertThat(pi.header.holders()).containsOnlyKeys(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus=4bit", "bus=pcf8574"})
  void aPlaceOnTheHeaderIsRefusedBeforeAnyPinMoves(String bus) {
    List<Integer> moved = new ArrayList<>();
    pi.header.watch((pin, level) -> moved.add(pin));
    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of("keys.up=37 " + bus), pi.backend()))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("pin 37 is out of range for UP");
    assertThat(moved).isEmpty();
    assertThat(pi.i2c.writtenTo()).isEmpty();
  }

  @Test
  void shuttingTheContextDownClosesTheDisplayAndItsKeys() {
    Context context = pi.newContext();
    CharacterDisplay lcd = Lcd.open(WiredConfigs.of(KEYS), pi.using(context));
    assertThat(lcd.keys().available()).contains(Key.CLOCKWISE);
    assertThat(pi.header.holders()).containsKeys(5, 6, 13);
    context.shutdown();
    assertThat(lcd.isOpen()).isFalse();
    assertThat(pi.header.holders()).isEmpty();
  }
}
