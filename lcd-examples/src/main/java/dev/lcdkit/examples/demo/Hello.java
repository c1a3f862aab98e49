package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import jakarta.inject.Inject;
import java.time.Duration;

/** The first program: a greeting and a reading that changes. */
final class Hello implements Demo {
  private final CharacterDisplay lcd;

  @Inject
  Hello(CharacterDisplay lcd) {
    this.lcd = lcd;
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(500);
  }

  @Override
  public int length() {
    return 6;
  }

  @Override
  public void show(long frame) {
    lcd.setLine(0, "Hello, world!");
    if (lcd.rows() > 1) {
      lcd.setLine(1, "Temp 21." + frame % 10 + "°C");
    }
  }
}
