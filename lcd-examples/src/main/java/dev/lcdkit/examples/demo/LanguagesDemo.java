package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.screen.Align;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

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

  private static final Sample CHINESE = new Sample("Chinese", "液晶顯示器");
  private static final Path UNIFONT = Path.of("/usr/share/unifont/unifont.hex");

  private final CharacterDisplay lcd;

  /** Empty on a character display, and where no font has Chinese. */
  private final Optional<Font> chinese;

  @Inject
  LanguagesDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
    chinese =
        lcd.config()
            .textFont()
            .filter(font -> font.has(CHINESE.words()))
            .or(
                () ->
                    lcd.config().size().isGraphic() && Files.isReadable(UNIFONT)
                        ? Optional.of(Font.load(UNIFONT))
                        : Optional.empty());
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(1500);
  }

  @Override
  public int length() {
    return SAMPLES.size() + (chinese.isPresent() ? 1 : 0);
  }

  @Override
  public void show(long frame) {
    int index = Math.floorMod(frame, length());
    if (index < SAMPLES.size()) {
      showInCells(SAMPLES.get(index));
    } else {
      showInDots(CHINESE, chinese.orElseThrow());
    }
  }

  private void showInDots(Sample sample, Font font) {
    String text = sample.language() + "\n" + sample.words();
    lcd.unwrap(GraphicDisplay.class)
        .orElseThrow()
        .draw(
            canvas -> {
              int top = Math.max(0, canvas.height() - font.height(text, canvas.width())) / 2;
              canvas.textBox(
                  0, top, canvas.width(), canvas.height(), text, font, Align.CENTER, Ink.LIT);
            });
  }

  private void showInCells(Sample sample) {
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
