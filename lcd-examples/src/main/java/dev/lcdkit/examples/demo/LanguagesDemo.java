package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.screen.Align;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;

/** Plain Java strings in several scripts. Whatever the ROM lacks is loaded as it is needed. */
final class LanguagesDemo implements Demo {
  private record Sample(String language, String words) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample("Polish", "Zażółć gęślą"),
          new Sample("Vietnamese", "Chào thế giới"),
          new Sample("French", "Déjà l’été, 28°C"),
          new Sample("German", "Grüße aus Köln"),
          new Sample("Czech", "Žluťoučký kůň"),
          new Sample("Turkish", "Günaydın, çağ"),
          new Sample("Greek", "Γειά σου"),
          new Sample("Russian", "Привет, мир"),
          new Sample("Ukrainian", "Добрий день"),
          new Sample("Hebrew", "שלום עולם"),
          new Sample("Japanese", "こんにちは"),
          new Sample("Symbols", "5€ ½ ± ↑↓ \\ ~ ♥"),
          new Sample("Signs", "21℃ ₹5 ⏮⏸⏭ ☀☂ ⚠"));

  private final CharacterDisplay lcd;

  @Inject
  LanguagesDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(1500);
  }

  @Override
  public int length() {
    return SAMPLES.size();
  }

  @Override
  public void show(long frame) {
    Sample sample = SAMPLES.get(Math.floorMod(frame, SAMPLES.size()));
    int row = lcd.rows() / 2;
    lcd.draw(
        screen -> {
          if (row > 0) {
            screen.setLine(row - 1, sample.language(), Align.CENTER);
          }
          screen.setLine(row, sample.words(), Align.CENTER);
        });
  }
}
