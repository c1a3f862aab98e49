package dev.lcdkit.examples.demo;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Locale;

/** A scrolling graph of a made-up signal, under its latest value. */
final class PlotDemo implements Demo {
  private static final int TOP = 10;
  private static final int LEFT = 14;

  private final GraphicDisplay display;

  @Inject
  PlotDemo(GraphicDisplay display) {
    this.display = display;
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(50);
  }

  @Override
  public int length() {
    return 120;
  }

  @Override
  public void show(long frame) {
    display.draw(
        canvas -> {
          canvas.text(1, 1, String.format(Locale.ROOT, "Signal %+12.2f V", volts(frame)), Ink.LIT);
          canvas.fillRectangle(0, 0, canvas.width(), TOP - 1, Ink.INVERT);
          drawAxes(canvas);
          int right = canvas.width() - 2;
          for (int x = LEFT + 1; x < right; x++) {
            long sample = frame - (right - x);
            canvas.line(x, yOf(volts(sample)), x + 1, yOf(volts(sample + 1)), Ink.LIT);
          }
        });
  }

  private void drawAxes(Canvas canvas) {
    canvas.rectangle(LEFT, TOP, canvas.width() - LEFT, canvas.height() - TOP, Ink.LIT);
    for (int volts = -1; volts <= 1; volts++) {
      canvas.text(0, yOf(volts) - 3, String.format(Locale.ROOT, "%2d", volts), Ink.LIT);
      for (int x = LEFT; x < canvas.width(); x += 4) {
        canvas.pixel(x, yOf(volts), Ink.LIT);
      }
    }
  }

  private int yOf(double volts) {
    return (TOP + display.height()) / 2 - (int) Math.round(volts * 20);
  }

  private static double volts(long sample) {
    return 0.8 * Math.sin(sample * 0.11) + 0.3 * Math.sin(sample * 0.29);
  }
}
