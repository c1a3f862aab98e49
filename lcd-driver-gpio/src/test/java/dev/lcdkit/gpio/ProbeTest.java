package dev.lcdkit.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.gpio.probe.Probe;
import dev.lcdkit.gpio.probe.WiredProbe;
import dev.lcdkit.gpio.wired.WiredPi;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProbeTest {

  @Test
  void reportsTheBoardItsProvidersAndTheRightsToEachDevice(@TempDir Path root) {
    WiredPi pi = new WiredPi(root);
    pi.write("dev/i2c-20", "");
    pi.write("dev/i2c-notes", "");
    pi.forbid("dev/i2c-20");
    Probe probe = WiredProbe.of(pi);

    assertThat(probe.isRaspberryPi()).isTrue();
    assertThat(probe.board()).isEqualTo("Raspberry Pi 5 Model B Rev 1.0");
    assertThat(probe.pinProvider()).contains("gpiod-digital-output");
    assertThat(probe.i2cProvider()).contains("linuxfs-i2c");
    assertThat(probe.gpioChips()).containsExactly(new Probe.Device("/dev/gpiochip0", true));
    assertThat(probe.i2cBuses())
        .containsExactly(
            new Probe.Device("/dev/i2c-1", true), new Probe.Device("/dev/i2c-20", false));
  }
}
