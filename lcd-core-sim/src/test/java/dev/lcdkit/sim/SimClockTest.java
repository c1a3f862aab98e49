package dev.lcdkit.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.SimClock;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class SimClockTest {
  private final LcdConfig.Builder config = LcdConfig.builder().backend("sim");

  @Test
  void onRealTimeATaskRunsThoughNobodySleepsOnTheClock() throws Exception {
    try (CharacterDisplay lcd = Lcd.open(config.set("sim.clock", "real").build())) {
      CompletableFuture<Instant> ran = new CompletableFuture<>();
      lcd.clock().schedule(lcd.clock().nanos() + 1000, () -> ran.complete(lcd.clock().instant()));
      lcd.setLine(0, "Tick");

      assertThat(ran.get()).isAfter("2020-01-01T00:00:00Z");
      assertThat(Emulator.of(lcd).snapshot().rows()).startsWith("Tick            ");
      assertThat(Emulator.of(lcd).snapshot().violations()).isEmpty();
    }
  }

  @Test
  void timeIsVirtualByDefaultAndForAnEmulatorOfYourOwn() {
    try (CharacterDisplay lcd = Lcd.open(config.build())) {
      assertThat(lcd.clock().instant()).isBefore("2000-01-02T00:00:00Z");
    }
    assertThat(Emulator.create(config.simClock(SimClock.REAL).build()).clock().instant())
        .isEqualTo("2000-01-01T12:00:00Z");
  }
}
