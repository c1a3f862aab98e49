package dev.lcdkit.gpio;

import static dev.lcdkit.gpio.wired.WiredConfigs.BACKPACK;
import static dev.lcdkit.gpio.wired.WiredConfigs.PINS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.pi4j.context.Context;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.internal.Lines;
import dev.lcdkit.gpio.internal.OwnContext;
import dev.lcdkit.gpio.internal.Pi4jBackend;
import dev.lcdkit.gpio.internal.Pi4jVersions;
import dev.lcdkit.gpio.probe.Probe;
import dev.lcdkit.gpio.probe.WiredProbe;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.LcdClock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {

  private final WiredPi pi;

  RefusalTest(@TempDir Path root) {
    pi = new WiredPi(root);
  }

  @Test
  void missingPinsAreAWrongConfigurationOnAnyMachine() {
    assertThatThrownBy(() -> Lcd.open(LcdConfig.builder().backend("gpio").build()))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll("pins.rs", "pins.e", "pins.data");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pins.e=28|pin 28 is out of range for E",
        "pins.data=1,2,40,4|pin 40 is out of range for D6",
        "pins.backlight=99|pin 99 is out of range for BACKLIGHT",
        "pins.e=25|pin 25 is given twice"
      })
  void aWrongPinIsAWrongConfigurationOnAnyMachine(String setting, String message) {
    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of("backend=gpio " + setting)))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll(setting.substring(0, setting.indexOf('=')), message);
  }

  @Test
  void anotherMachineIsRefusedEvenIfItHasTheDevices() {
    pi.delete("proc/device-tree/model");

    assertRefused(PINS, pi.backend())
        .hasMessageStartingWith("This is not a Raspberry Pi")
        .hasMessageContaining("backend=sim");
    assertRefused(BACKPACK, pi.backend()).hasMessageStartingWith("This is not a Raspberry Pi");
  }

  @Test
  void aContainerThatHidesTheDeviceTreeIsStillAPi() {
    pi.delete("proc/device-tree/model");
    pi.delete("dev/gpiochip0");
    pi.write("proc/cpuinfo", "model name\t: ARMv8\nModel\t\t: Raspberry Pi 4 Model B Rev 1.4\n");

    assertThat(WiredProbe.of(pi).board()).isEqualTo("Raspberry Pi 4 Model B Rev 1.4");
    assertRefused(PINS, pi.backend()).hasMessageContaining("--device /dev/gpiochip0");
  }

  @Test
  void missingRightsNameTheDeviceAndTheGroup() {
    pi.forbid("dev/gpiochip0");
    pi.forbid("dev/i2c-1");
    pi.nameProviders("", "linuxfs-i2c");

    for (Backend backend : List.of(pi.backend(), pi.using(pi.newContext()))) {
      assertRefused(PINS, backend)
          .hasMessageStartingWith(
              "No permission to use /dev/gpiochip0. Run 'sudo usermod -aG gpio ");
      assertRefused(BACKPACK, backend)
          .hasMessageStartingWith("No permission to use /dev/i2c-1. Run 'sudo usermod -aG i2c ");
    }
  }

  @Test
  void aMissingBusSaysHowToEnableItAndWhichThereAre() {
    assertRefused(WiredConfigs.of("bus=pcf8574 i2c.bus=0"), pi.backend())
        .hasMessageStartingWith("I2C bus 0 is not enabled")
        .hasMessageEndingWith("one of /dev/i2c-1.");
    pi.delete("dev/i2c-1");
    assertRefused(BACKPACK, pi.backend())
        .hasMessageStartingWith("I2C bus 1 is not enabled")
        .hasMessageContaining("raspi-config");
  }

  @ParameterizedTest
  @CsvSource({
    "mock-digital-output,mock-i2c",
    "raspberrypi-digital-output,raspberrypi-i2c",
    "linuxfs-digital-output,''",
    "'',''"
  })
  void aProviderThatDrivesNothingIsNamedWithTheBoardAndTheCure(String pins, String bus) {
    pi.nameProviders(pins, bus);

    assertRefused(PINS, pi.backend())
        .hasMessageContainingAll(
            "(Raspberry Pi 5 Model B Rev 1.0)",
            "It found: " + (pins.isEmpty() ? "none" : pins),
            "pi4j-plugin-gpiod");
    assertRefused(BACKPACK, pi.backend())
        .hasMessageContainingAll(
            "It found: " + (bus.isEmpty() ? "none" : bus), "pi4j-plugin-linuxfs");
  }

  @Test
  void aGivenContextNeedsItsProvidersToo() {
    pi.nameProviders("", "");
    Context empty = pi.newContext();

    assertRefused(PINS, pi.using(empty))
        .hasMessageStartingWith("Pi4J has no provider that can drive the pins");
    assertRefused(BACKPACK, pi.using(empty))
        .hasMessageStartingWith("Pi4J has no provider that can drive I2C");
    assertThatThrownBy(() -> GpioBackend.using(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void readingIsRefusedAtOpenByAProviderThatCannotTurnAPin() {
    pi.nameProviders("ffm-digital-output", "");
    Context context = pi.newContext();

    assertRefused(WiredConfigs.of("read=true"), GpioBackend.using(context))
        .hasMessageContainingAll(
            "ffm-digital-output provider cannot turn a pin into an input", "read=false");
    assertThat(context.registry().all()).isEmpty();
  }

  @Test
  void aNativeLibraryThatDoesNotLoadIsExplained() {
    OwnContext broken =
        new OwnContext(
            pi.ownContext().machine(),
            () -> {
              throw new UnsatisfiedLinkError("GLIBC_2.33 not found");
            },
            id -> Lines.NONE);

    assertRefused(PINS, new Pi4jBackend(broken, LcdClock::system))
        .hasMessageStartingWith("Pi4J could not start (GLIBC_2.33 not found)")
        .hasMessageContaining("Bookworm");
  }

  @Test
  void theRealGpiodLibraryIsNotTakenForWorkingWhileItHasNoChip() {
    assumeFalse(new Probe().isRaspberryPi(), "On a Pi, this would open the real chip");
    // Without the library, as on Pi4J 4, it is the reading that is refused.
    assertRefused(WiredConfigs.of("read=true"), GpioBackend.using(pi.newContext()))
        .hasMessageMatching(
            "(This is not a Raspberry Pi|Pi4J's gpiod-digital-output provider cannot turn).*");
  }

  @ParameterizedTest
  @CsvSource({"4.0.2, true", "2.7.0, false"})
  void pluginsOfAnotherMajorVersionThanTheCoreAreNamed(String core, boolean named) {
    pi.nameProviders("", "");
    Backend backend = withCore(core);

    for (LcdConfig config : List.of(PINS, BACKPACK)) {
      assertRefused(config, backend)
          .hasMessageStartingWith(
              named
                  ? "Pi4J's versions clash: pi4j-core 4.0.2 is beside pi4j-plugin-gpiod 2.8.0 and pi4j-plugin-linuxfs 2.8.0. Exclude com.pi4j:*"
                  : "Pi4J has no provider");
    }
  }

  @Test
  void aClashThatLetsTheDisplayOpenIsAWarning() {
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger("dev.lcdkit");
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      withCore("4.0.2").openPins(PINS).close();
    } finally {
      log.setFilter(null);
    }

    assertThat(warnings).singleElement().asString().startsWith("Pi4J's versions clash");
  }

  private Backend withCore(String core) {
    return new Pi4jBackend(
        pi.ownContext(),
        LcdClock::system,
        new Pi4jVersions(artifact -> Optional.of(artifact.equals("pi4j-core") ? core : "2.8.0")));
  }

  private static AbstractThrowableAssert<?, ?> assertRefused(LcdConfig config, Backend backend) {
    return assertThatThrownBy(() -> Lcd.open(config, backend)).isInstanceOf(DeviceException.class);
  }
}
