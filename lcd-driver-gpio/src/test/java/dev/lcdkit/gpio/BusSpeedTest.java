package dev.lcdkit.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.gpio.internal.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusSpeedTest {
  @Test
  void theDeviceTreeTellsTheSpeedOfABus(@TempDir Path root) throws IOException {
    Path node = Files.createDirectories(root.resolve("sys/bus/i2c/devices/i2c-1/of_node"));
    Files.write(node.resolve("clock-frequency"), new byte[] {0x00, 0x06, 0x1A, (byte) 0x80});
    Machine machine = new Machine(root, device -> true);
    assertThat(machine.kilohertzOf(1)).hasValue(400);
    assertThat(machine.kilohertzOf(2)).isEmpty();
  }
}
