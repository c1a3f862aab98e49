package dev.lcdkit.examples.benchmark;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.devices.HD44780Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.LcdClock;
import java.time.Duration;
import java.util.function.IntConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** diozero sleeps in real time, so the emulator runs on the system's clock. Delays only help. */
class OtherDriverTest {
  @ParameterizedTest
  @ValueSource(strings = {"4bit", "pcf8574"})
  void diozerosTextAppearsAndItsSetUpTimeIsReported(String bus) {
    Emulator emulator =
        Emulator.builder(LcdConfig.builder().set("bus", bus).build())
            .clock(LcdClock.system())
            .build();
    emulator.advance(Duration.ofMillis(15));
    IntConsumer pins =
        bus.equals("4bit")
            ? value -> emulator.pins().write(BackpackPort.levelsOf(value))
            : value -> emulator.i2c().write(new byte[] {(byte) value}, 1);
    // As its own PCF8574 would be after an earlier run; from power-on its first pulse has no rise.
    pins.accept(0);

    HD44780Lcd lcd = new HD44780Lcd(new BackpackPort(pins), 16, 2);
    emulator.advance(Duration.ofMillis(2));
    emulator.clearViolations();
    lcd.setText(1, "diozero");

    assertScreen(emulator.snapshot()).hasRows("", "diozero");
    assertThat(emulator.snapshot().violations())
        .singleElement()
        .asString()
        .contains("address-setup", "RS changed 0 ns before E rose", "tAS");
  }
}
