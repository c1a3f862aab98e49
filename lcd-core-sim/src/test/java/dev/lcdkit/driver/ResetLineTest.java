package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.sim.Emulator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After an I2C failure at any byte, a graphic chip is reset if it needs to be, and then let go. */
class ResetLineTest {
  /** More than are sent until the pulse has ended. */
  private static final int BYTES = 60;

  @RegisterExtension final CapturedLog log = new CapturedLog();

  private static Emulator emulator(String controller, String setting) {
    return Emulator.create(
        Setups.config(Setups.of("128x64", "mcp23017", "controller=" + controller, setting)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ks0108", "st7920"})
  void aBackgroundStartThatFailsIsFinishedByTheRetry(String controller) {
    for (int bytes = 0; bytes < BYTES; bytes++) {
      Emulator emulator = emulator(controller, "updates=background");
      emulator.faults().i2cFailure(bytes);
      try (GraphicDisplay display = Lcd.openGraphic(emulator.config(), emulator.backend())) {
        display.draw(canvas -> canvas.pixel(3, 5, Ink.LIT));
        emulator.advance(Duration.ofSeconds(2));
        assertThat(emulator.snapshot().isLit(3, 5)).as("after %d bytes", bytes).isTrue();
      }
    }
  }

  @Test
  void aRecoveryThatFailsIsFinishedByTheRefresh() {
    for (int bytes = 0; bytes < BYTES; bytes++) {
      Emulator emulator = emulator("st7920", "refresh=10s");
      try (GraphicDisplay display = Lcd.openGraphic(emulator.config(), emulator.backend())) {
        display.draw(canvas -> canvas.pixel(3, 5, Ink.LIT));
        emulator.faults().i2cFailure(bytes);
        assertThatThrownBy(display::recover).isInstanceOf(DeviceException.class);
        emulator.advance(Duration.ofSeconds(12));
        assertThat(emulator.snapshot().isLit(3, 5)).as("after %d bytes", bytes).isTrue();
      }
    }
  }

  @Test
  void aRefreshAfterAFailureResetsTheSt7920() {
    Emulator emulator = emulator("st7920", "refresh=10s");
    try (GraphicDisplay display = Lcd.openGraphic(emulator.config(), emulator.backend())) {
      emulator.faults().i2cFailure(0);
      assertThatThrownBy(() -> display.draw(canvas -> canvas.pixel(3, 5, Ink.LIT)))
          .isInstanceOf(DeviceException.class);
      List<Boolean> on = new ArrayList<>();
      emulator.onChange(() -> on.add(emulator.snapshot().displayOn()));
      emulator.advance(Duration.ofSeconds(12));
      // Only the reset turns the display off.
      assertThat(on).contains(false).endsWith(true);
      assertThat(emulator.snapshot().isLit(3, 5)).isTrue();
    }
  }
}
