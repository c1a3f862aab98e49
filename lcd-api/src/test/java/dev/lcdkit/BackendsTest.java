package dev.lcdkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.PinPort;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackendsTest {
  private record Fake(String name, boolean isAvailable) implements Backend {}

  private static final Backend SIM = new Fake("sim", true);
  private static final Backend GPIO = new Fake("gpio", true);
  private static final Backend TERMINAL = new Fake("terminal", true);
  private static final Backend NO_TERMINAL = new Fake("terminal", false);

  private static Backend choose(String name, Backend... found) {
    return Backends.choose(LcdConfig.builder().backend(name).build(), List.of(found));
  }

  @Test
  void unnamedItIsTheOnlyOneThenTheTerminalThenTheEmulator() {
    assertThat(choose("", GPIO)).isSameAs(GPIO);
    assertThat(choose("", GPIO, SIM, TERMINAL)).isSameAs(TERMINAL);
    assertThat(choose("", GPIO, NO_TERMINAL, SIM)).isSameAs(SIM);
    assertThatThrownBy(() -> choose("", GPIO, new Fake("serial", true)))
        .hasMessageContaining("one of: gpio, serial");
  }

  @Test
  void theWindowIsNeverChosenUnaskedButTheLoggedLineNamesIt() {
    List<String> logged =
        Logged.by(
            () -> assertThat(choose("", new Fake("window", true), NO_TERMINAL, SIM)).isSameAs(SIM));

    assertThat(logged)
        .singleElement()
        .asString()
        .contains("using sim", "To see the display, choose window");
  }

  @Test
  void aNamedBackendIsNeverReplaced() {
    assertThat(choose("Terminal", SIM, NO_TERMINAL)).isSameAs(NO_TERMINAL);
    assertThatThrownBy(() -> choose("gpio", SIM))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("dev.lcdkit:lcd-driver-gpio");
    assertThatThrownBy(() -> choose("termnal", SIM, TERMINAL))
        .hasMessageContaining("Did you mean 'terminal'?");
  }

  @Test
  void aMissingOrDoubledBackendSaysWhatToDo() {
    assertThatThrownBy(Lcd::open)
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("No backend was found");
    assertThatThrownBy(() -> choose("sim", SIM, SIM))
        .hasMessageContainingAll("BackendsTest$Fake", "Remove all but one");
  }

  @Test
  void aBackendWithoutABusSaysSo() {
    assertThatThrownBy(() -> Lcd.open(LcdConfig.builder().build(), SIM))
        .hasMessageContaining("has no pins");
    assertThatThrownBy(() -> Lcd.open(LcdConfig.builder().bus(BusType.PCF8574).build(), SIM))
        .hasMessageContaining("has no I2C");
  }

  @Test
  void readingFromAWriteOnlyBackendFailsAtOpen() {
    Backend writeOnly =
        new Backend() {
          @Override
          public String name() {
            return "plain";
          }

          @Override
          public PinPort openPins(LcdConfig config) {
            return levels -> {};
          }

          @Override
          public I2cPort openI2c(LcdConfig config) {
            return (bytes, length) -> {};
          }
        };
    for (BusType bus : List.of(BusType.FOUR_BIT, BusType.PCF8574)) {
      assertThatThrownBy(
              () -> Lcd.open(LcdConfig.builder().bus(bus).readAllowed(true).build(), writeOnly))
          .hasMessageContaining("Set read=false");
    }
  }

  private static final class Serial implements Backend {
    @Override
    public String name() {
      return "serial";
    }

    @Override
    public Set<String> keys() {
      return Set.of("backend.serial.port");
    }

    @Override
    public PinPort openPins(LcdConfig config) {
      throw new NoClassDefFoundError(config.setting("backend.serial.port").required());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "backend.serial.prot, Did you mean 'backend.serial.port'?",
    "backend.other.port, Not set: backend.serial.port",
    "BACKEND_SERIAL_PORT, needs the class tty"
  })
  void aBackendsOwnKeysAndMissingClassesAreExplained(String key, String message) {
    assertThatThrownBy(() -> Lcd.open(LcdConfig.builder().set(key, "tty").build(), new Serial()))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }
}
