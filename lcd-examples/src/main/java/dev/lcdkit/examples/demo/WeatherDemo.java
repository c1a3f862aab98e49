package dev.lcdkit.examples.demo;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.widget.Marquee;
import dev.lcdkit.widget.Scene;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.LongStream;

/** A made-up day at a weather station: large digits, an icon, a graph, a bar and a marquee. */
final class WeatherDemo implements Demo {
  private static final int FRAMES_A_DAY = 48;
  private static final int COLDEST = 8;
  private static final int WARMEST = 26;
  private static final Font SMALL = Font.builtIn();
  private static final Font MEDIUM = SMALL.scaled(2);
  private static final Font LARGE = SMALL.scaled(3);

  private final GraphicDisplay display;
  private final Scene forecast;

  @Inject
  WeatherDemo(GraphicDisplay display) {
    this.display = display;
    forecast =
        Marquee.of("Tomorrow: ☁ at first, ☂ by noon, ☀ later. Wind 12 km/h")
            .withStep(period())
            .onCanvas(0, 56, display.width(), 8, SMALL);
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(200);
  }

  @Override
  public int length() {
    return FRAMES_A_DAY;
  }

  @Override
  public void show(long frame) {
    double[] day =
        LongStream.rangeClosed(frame - FRAMES_A_DAY, frame)
            .mapToDouble(WeatherDemo::celsius)
            .toArray();
    double humidity = 1.1 - celsius(frame) / 35;
    String reading = String.format(Locale.ROOT, "%.1f", celsius(frame));
    display.draw(
        canvas -> {
          int right = canvas.width();
          drawSky(canvas, humidity);
          int unit = right - MEDIUM.width("°C");
          canvas.text(unit - LARGE.width(reading), 1, reading, LARGE, Ink.LIT);
          canvas.text(unit, 1, "°C", MEDIUM, Ink.LIT);
          canvas.text(0, 27, String.format(Locale.ROOT, "%2d", WARMEST), Ink.LIT);
          canvas.text(0, 46, String.format(Locale.ROOT, "%2d", COLDEST), Ink.LIT);
          canvas.rectangle(13, 27, right - 23, 26, Ink.LIT);
          canvas.graph(14, 28, right - 25, 24, day, COLDEST, WARMEST, Ink.LIT);
          canvas.text(right - 6, 26, "💧", Ink.LIT);
          canvas.bar(right - 7, 34, 7, 19, humidity, Ink.LIT);
          forecast.draw(canvas, period().multipliedBy(frame));
        });
  }

  private static void drawSky(Canvas canvas, double humidity) {
    if (humidity < 0.62) {
      for (int ray = 0; ray < 8; ray++) {
        long across = Math.round(11 * Math.cos(ray * Math.PI / 4));
        long down = Math.round(11 * Math.sin(ray * Math.PI / 4));
        canvas.line(14, 12, 14 + (int) across, 12 + (int) down, Ink.LIT);
      }
      canvas.fillCircle(14, 12, 7, Ink.UNLIT);
      canvas.fillCircle(14, 12, 5, Ink.LIT);
      return;
    }
    canvas.fillCircle(7, 12, 4, Ink.LIT);
    canvas.fillCircle(14, 9, 7, Ink.LIT);
    canvas.fillCircle(22, 12, 4, Ink.LIT);
    canvas.fillRectangle(7, 12, 16, 5, Ink.LIT);
    for (int x = 9; humidity > 0.74 && x < 24; x += 6) {
      canvas.line(x, 19, x - 2, 23, Ink.LIT);
    }
  }

  private static double celsius(long frame) {
    double angle = 2 * Math.PI * (double) frame / FRAMES_A_DAY;
    return 17 + 6.5 * Math.cos(angle) + 1.2 * Math.sin(3.3 * angle);
  }
}
