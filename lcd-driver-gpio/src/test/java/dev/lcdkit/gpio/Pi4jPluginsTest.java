package dev.lcdkit.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;
import com.pi4j.plugin.mock.provider.i2c.MockI2CProvider;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.internal.Lines;
import dev.lcdkit.gpio.internal.Machine;
import dev.lcdkit.gpio.internal.OwnContext;
import dev.lcdkit.gpio.internal.Pi4jBackend;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.spi.LcdClock;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With Pi4J's own plugins, which the run on Pi4J 4 lacks. */
@Tag("pi4j-plugins")
class Pi4jPluginsTest {

  @ParameterizedTest
  @CsvSource({"bus=4bit,6", "bus=pcf8574,1"})
  void aMockThatTheApplicationHandsInIsUsedAgainAndAgain(String settings, int objects) {
    Context mock =
        Pi4J.newContextBuilder()
            .add(MockDigitalOutputProvider.newInstance(), MockI2CProvider.newInstance())
            .build();
    for (int run = 0; run < 3; run++) {
      try (CharacterDisplay lcd = Lcd.open(WiredConfigs.of(settings), GpioBackend.using(mock))) {
        lcd.print("Hi");
        assertThat(mock.registry().all()).hasSize(objects);
      }
      assertThat(mock.registry().all()).isEmpty();
    }
    assertThat(mock.isShutdown()).isFalse();
  }

  @Test
  void aMockThatPi4jPicksByItselfIsRefused(@TempDir Path root) {
    Machine pi = new WiredPi(root).ownContext().machine();
    OwnContext detected =
        new OwnContext(
            pi,
            () -> Pi4J.newContextBuilder().autoDetectMockPlugins().autoDetectProviders().build(),
            id -> Lines.NONE);

    assertThatThrownBy(
            () -> Lcd.open(WiredConfigs.of(""), new Pi4jBackend(detected, LcdClock::system)))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("It found: mock-digital-output");
  }
}
