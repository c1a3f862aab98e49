package dev.lcdkit.examples.demo;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import jakarta.inject.Inject;
import java.time.Duration;

/** A ball that bounces in a box, and inverts the words that it passes over. */
final class BounceDemo implements Demo {
  private static final int RADIUS = 9;
  private static final int BOUNCE_FRAMES = 36;

  private final GraphicDisplay display;
  private final String title;

  @Inject
  BounceDemo(GraphicDisplay display) {
    this.display = display;
    title = display.config().controller().name() + " " + display.width() + "×" + display.height();
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(40);
  }

  @Override
  public int length() {
    return 150;
  }

  @Override
  public void show(long frame) {
    int margin = RADIUS + 1;
    int across = display.width() - 1 - 2 * margin;
    int down = display.height() - 1 - 2 * margin;
    int x = margin + across - Math.abs(Math.floorMod(2 * frame, 2 * across) - across);
    // From -1 at one bounce, through 0 at the top, to 1 at the next.
    double fall = 2.0 * ((frame + BOUNCE_FRAMES / 2) % BOUNCE_FRAMES) / BOUNCE_FRAMES - 1;
    int y = margin + (int) Math.round(down * fall * fall);
    display.draw(
        canvas -> {
          canvas.rectangle(0, 0, canvas.width(), canvas.height(), Ink.LIT);
          canvas.text(
              (canvas.width() - title.length() * Canvas.CELL_WIDTH) / 2, 24, title, Ink.LIT);
          canvas.fillCircle(x, y, RADIUS, Ink.INVERT);
        });
  }
}
