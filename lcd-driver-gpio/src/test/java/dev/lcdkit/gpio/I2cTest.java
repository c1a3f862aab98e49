package dev.lcdkit.gpio;

import static dev.lcdkit.gpio.wired.WiredConfigs.BACKPACK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.probe.WiredProbe;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I2cTest {
  private static final LcdConfig AT_3F = WiredConfigs.of("bus=pcf8574 i2c.address=0x3F");

  private final WiredPi pi;

  I2cTest(@TempDir Path root) {
    pi = new WiredPi(root);
  }

  @Test
  void aWrongAddressIsNamedWithWhatToTryAndIsReleased() {
    pi.attach(AT_3F);
    Backend backend = pi.backend();

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> Lcd.open(BACKPACK, backend))
          .isInstanceOf(DeviceException.class)
          .hasMessageStartingWith("Nothing answers at 0x27 on I2C bus 1 (Remote I/O error)")
          .hasMessageContainingAll("i2c.address", "0x3F", "doctor --scan");
    }
    assertThat(pi.i2c.writtenTo()).containsExactly(0x27);
  }

  @Test
  void aScanOnlyReadsAndOnlyWhereAnExpanderCanBe() {
    pi.attach(AT_3F);
    pi.attach(WiredConfigs.of("bus=pcf8574 i2c.address=0x68"));
    pi.write("sys/bus/i2c/devices/1-0020/driver", "");

    assertThat(WiredProbe.of(pi).scan(BACKPACK)).containsExactly(0x3F);
    assertThat(pi.i2c.writtenTo()).isEmpty();
    assertThat(pi.i2c.readFrom()).hasSize(14).doesNotContain(0x20, 0x3E, 0x68);
  }

  @Test
  void aLaterFailureIsNotBlamedOnTheAddress() {
    Emulator emulator = pi.attach(BACKPACK);
    try (CharacterDisplay lcd = Lcd.open(BACKPACK, pi.backend())) {
      emulator.faults().i2cFailure(3);
      assertThatThrownBy(() -> lcd.setLine(0, "one"))
          .isInstanceOf(DeviceException.class)
          .hasMessageStartingWith("A transfer to 0x27 on I2C bus 1 failed");
      lcd.setLine(1, "two");
    }

    assertThat(emulator.snapshot().rows()).containsExactly("one             ", "two             ");
  }

  @Test
  void anInterruptNeitherEndsAnUpdateNorIsLost() {
    Emulator emulator = pi.attach(BACKPACK);
    try (CharacterDisplay lcd = Lcd.open(BACKPACK, pi.backend())) {
      Thread.currentThread().interrupt();
      lcd.setLine(0, "whole");
      assertThat(Thread.interrupted()).isTrue();
    }

    assertThat(emulator.snapshot().rows().get(0)).startsWith("whole");
  }

  @Test
  void twoDisplaysCannotShareAnAddress() {
    pi.attach(BACKPACK);
    Backend backend = pi.backend();
    try (CharacterDisplay first = Lcd.open(BACKPACK, backend)) {
      assertThatThrownBy(() -> Lcd.open(BACKPACK, backend))
          .isInstanceOf(DeviceException.class)
          .hasMessageStartingWith("0x27 on I2C bus 1 is in use in this program");
      first.print("still mine");
    }
  }

  @Test
  void anAddressThatTheKernelOwnsIsLeftAlone() {
    pi.write("sys/bus/i2c/devices/1-0027/driver", "");
    pi.write("sys/bus/i2c/devices/1-0027/name", "pcf8574\n");

    for (Backend backend : List.of(pi.backend(), pi.using(pi.newContext()))) {
      assertThatThrownBy(() -> Lcd.open(BACKPACK, backend))
          .isInstanceOf(DeviceException.class)
          .hasMessageStartingWith("0x27 on I2C bus 1 is in use by the kernel's pcf8574 driver");
    }
    assertThat(pi.i2c.writtenTo()).isEmpty();
  }

  @Test
  void aReadThatGivesNoByteOrLacksItsNativeLibraryIsAnError() {
    pi.i2c.attach(
        0x27,
        new I2cPort() {
          @Override
          public void write(byte[] bytes, int length) {
            throw new UnsatisfiedLinkError("failed to map segment");
          }

          @Override
          public int read() {
            return -1;
          }
        });

    try (I2cPort port = pi.backend().openI2c(BACKPACK)) {
      assertThatThrownBy(port::read)
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("gave no byte");
      assertThatThrownBy(() -> port.write(new byte[1], 1))
          .isInstanceOf(DeviceException.class)
          .hasMessageContainingAll("failed to map segment", "java.io.tmpdir");
    }
  }

  @Test
  void aByteWithItsTopBitSetIsRead() {
    pi.attach(BACKPACK);
    try (I2cPort port = pi.backend().openI2c(BACKPACK)) {
      port.write(new byte[] {(byte) 0xF8, 0x00}, 1);
      assertThat(port.read()).isEqualTo(0xF8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bus=mcp23008, Try i2c.address=0x20: boards with an MCP23008",
    "bus=mcp23017, Try i2c.address=0x20: boards with an MCP23017",
    "bus=pcf8574 i2c.address=39, Try i2c.address=0x39: i2cdetect prints hex",
    "bus=pcf8574 i2c.address=0x4E, Try i2c.address=0x27: datasheets print that as 0x4E",
    "bus=pcf8574 i2c.address=78, Try i2c.address=0x27",
    "bus=mcp23008 i2c.address=0x40, Try i2c.address=0x20: datasheets",
    "bus=pcf8574 i2c.address=63, A PCF8574 is usually at 0x27",
    "bus=mcp23008 i2c.address=32, A PCF8574 is usually at 0x27",
    "bus=mcp23008 i2c.address=0x21, A PCF8574 is usually at 0x27"
  })
  void noAnswerSuggestsTheAddressThatWasProbablyMeant(String settings, String advice) {
    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of(settings), pi.backend()))
        .hasMessageStartingWith("Nothing answers at")
        .hasMessageContaining(advice);
  }

  @Test
  void anotherArmBoardDrivesTheBusThatIsNamedAndNothingElse() {
    pi.write("proc/device-tree/model", "Orange Pi Zero3\0");
    pi.write("proc/cpuinfo", "processor\t: 0\nCPU implementer\t: 0x41\n");
    Emulator emulator = pi.attach(BACKPACK);

    assertThatThrownBy(() -> Lcd.open(BACKPACK, pi.backend()))
        .hasMessageContainingAll("Orange Pi Zero3", "Set i2c.bus", "/dev/i2c-1");
    assertThatThrownBy(() -> Lcd.open(WiredConfigs.PINS, pi.backend()))
        .hasMessageContainingAll("not a Raspberry Pi", "An I2C module works here");
    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of("bus=pcf8574 i2c.bus=3"), pi.backend()))
        .hasMessageStartingWith("I2C bus 3 is not enabled")
        .hasMessageNotContaining("raspi-config");
    assertThat(pi.i2c.writtenTo()).isEmpty();

    try (CharacterDisplay lcd = Lcd.open(WiredConfigs.of("bus=pcf8574 i2c.bus=1"), pi.backend())) {
      lcd.print("Orange");
    }
    assertThat(emulator.snapshot().rows().get(0)).startsWith("Orange");
  }

  @Test
  void aBoardWhoseModelAContainerHidesIsNotSaidToBeNoPi() {
    pi.delete("proc/device-tree/model");
    pi.write("proc/cpuinfo", "processor\t: 0\nCPU implementer\t: 0x41\n");

    assertThatThrownBy(() -> Lcd.open(WiredConfigs.PINS, pi.backend()))
        .hasMessageStartingWith("This ARM board gives no model")
        .hasMessageContaining("/sys/firmware");
    assertThatThrownBy(() -> Lcd.open(BACKPACK, pi.backend()))
        .hasMessageStartingWith("This ARM board gives no model")
        .hasMessageContaining("Set i2c.bus");
    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of("bus=pcf8574 i2c.bus=3"), pi.backend()))
        .hasMessageContaining("--device /dev/i2c-3");
  }

  @Test
  void aPcIsRefusedEvenWhenTheBusIsNamed() {
    pi.delete("proc/device-tree/model");
    pi.write("proc/cpuinfo", "processor\t: 0\nvendor_id\t: GenuineIntel\n");

    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of("bus=pcf8574 i2c.bus=1"), pi.backend()))
        .hasMessageStartingWith("This is not a Raspberry Pi");
    assertThat(pi.i2c.writtenTo()).isEmpty();
  }

  @Test
  void aControllerWithItsOwnI2cWorksOnAnotherArmBoardOnceTheBusIsNamed() {
    pi.write("proc/device-tree/model", "Orange Pi Zero3\0");
    pi.write("proc/cpuinfo", "processor\t: 0\nCPU implementer\t: 0x41\n");
    pi.write("dev/i2c-3", "");
    LcdConfig named = WiredConfigs.of("module=aqm1602 i2c.bus=3");
    Emulator emulator = pi.attach(named);

    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of("module=aqm1602"), pi.backend()))
        .hasMessageContaining("Set i2c.bus");
    assertThat(pi.i2c.writtenTo()).isEmpty();
    try (CharacterDisplay lcd = Lcd.open(named, pi.backend())) {
      lcd.print("Orange");
    }
    assertThat(emulator.snapshot().rows().get(0)).startsWith("Orange");
    assertThat(pi.i2c.readFrom()).isEmpty();
  }

  @Test
  void aSilentControllerIsNotTakenForABackpack() {
    assertThatThrownBy(() -> Lcd.open(WiredConfigs.of("module=aqm0802"), pi.backend()))
        .hasMessageContainingAll("Nothing answers at 0x3E", "PCA9515")
        .hasMessageNotContaining("PCF8574");
  }

  @Test
  void anotherVersionOfAGroveIsNamedAndBothDevicesAreReleased() {
    LcdConfig v4 = LcdConfig.builder().module("grove-rgb-v4").build();
    Emulator module = pi.attach(v4);
    Backend backend = pi.backend();

    assertThatThrownBy(() -> Lcd.open(v4.toBuilder().module("grove-rgb-v5").build(), backend))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll("backlight's chip did not answer at 0x30", "module=grove-rgb-v5");
    Lcd.open(v4, backend).close();
    Lcd.open(v4, backend).close();
    assertThat(module.snapshot().backlightShown()).hasToString("#ffffff");
    assertThat(pi.i2c.readFrom()).isEmpty();
  }

  @Test
  void theBackgroundAwaitsTheBusOfABacklightToo() {
    LcdConfig config =
        WiredConfigs.of("module=grove-rgb-v5 backlight.color=red updates=background");
    Emulator module = pi.attach(config);
    pi.delete("dev/i2c-1");
    try (CharacterDisplay lcd = Lcd.open(config, pi.backend())) {
      assertThat(lcd.flush()).isFalse();
      pi.write("dev/i2c-1", "");
      module.advance(Duration.ofSeconds(1));
      assertThat(lcd.flush()).isTrue();
    }
    assertThat(module.snapshot().backlightShown()).hasToString("#ff0000");
  }
}
