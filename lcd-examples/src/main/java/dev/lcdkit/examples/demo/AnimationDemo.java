package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.GlyphSheet;
import dev.lcdkit.widget.SpritePlayer;
import dev.lcdkit.widget.Widget;
import jakarta.inject.Inject;
import java.time.Duration;

/** A crossing signal's walking figure and a running dog: seven glyphs at a time, from a sheet. */
final class AnimationDemo implements Demo {
  private static final Duration STEP = Duration.ofMillis(150);
  private static final int SECONDS_TO_CROSS = 20;

  private final CharacterDisplay lcd;
  private final Widget walker;
  private final Widget dog;

  @Inject
  AnimationDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
    GlyphSheet sheet = GlyphSheet.load(AnimationDemo.class, "animation.txt");
    walker = SpritePlayer.of(sheet.sprite("walker"), STEP);
    dog = SpritePlayer.of(sheet.sprite("dog"), STEP).crossing(STEP.multipliedBy(2));
  }

  @Override
  public Duration period() {
    return STEP;
  }

  @Override
  public int length() {
    return 50;
  }

  @Override
  public void show(long frame) {
    Duration elapsed = STEP.multipliedBy(frame);
    int top = Math.max(0, lcd.rows() / 2 - 1);
    int height = Math.min(2, lcd.rows());
    int road = lcd.columns() - 3;
    lcd.draw(
        screen -> {
          screen.setField(
              3,
              top,
              road,
              "WALK " + (SECONDS_TO_CROSS - elapsed.toSeconds() % SECONDS_TO_CROSS),
              Align.CENTER);
          walker.draw(screen.region(0, top, 2, height), elapsed);
          dog.draw(screen.region(3, top + height - 1, road, 1), elapsed);
          if (top + height < screen.rows()) {
            screen.setLine(top + height, "== ".repeat(screen.columns()));
          }
        });
  }
}
