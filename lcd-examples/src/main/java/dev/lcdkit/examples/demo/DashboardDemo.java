package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Frame;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Marquee;
import dev.lcdkit.widget.ProgressBar;
import dev.lcdkit.widget.Sparkline;
import dev.lcdkit.widget.Spinner;
import dev.lcdkit.widget.Widget;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;

/** Several widgets on one screen, sharing the eight glyph slots. The readings are made up. */
final class DashboardDemo implements Demo {
  private static final Duration STEP = Duration.ofMillis(200);
  private static final Glyph THERMOMETER =
      Glyph.of(
          """
          ..#..
          .#.#.
          .#.#.
          .###.
          .###.
          #####
          #####
          .###.
          """);
  private static final Widget NEWS = Marquee.of("Sample data: no sensor is attached to this demo");

  private final CharacterDisplay lcd;

  @Inject
  DashboardDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
  }

  @Override
  public Duration period() {
    return STEP;
  }

  @Override
  public int length() {
    return 41;
  }

  @Override
  public void show(long frame) {
    Duration elapsed = STEP.multipliedBy(frame);
    lcd.draw(
        screen -> {
          boolean tall = screen.rows() >= 4;
          drawTemperature(screen.region(0, 0, screen.columns(), tall ? 2 : 1), frame / 2);
          if (screen.rows() > 1) {
            drawJob(screen.row(tall ? 2 : 1), frame % length() / (length() - 1.0), elapsed);
          }
          if (tall) {
            NEWS.draw(screen.row(3), elapsed);
          }
        });
  }

  private static void drawTemperature(Frame area, long sample) {
    area.print(0, 0, Text.of(THERMOMETER, String.format(Locale.ROOT, "%.1f°C", celsius(sample))));
    int width = area.columns() - 8;
    if (width > 0) {
      double[] history = new double[width];
      Arrays.setAll(history, i -> celsius(sample - (width - 1 - i)));
      Sparkline.of(history).between(19, 24).coarse().draw(area.region(8, 0, width, area.rows()));
    }
  }

  private static void drawJob(Frame row, double done, Duration elapsed) {
    Spinner.of(STEP).draw(row.region(0, 0, 1, 1), elapsed);
    ProgressBar.of(done).draw(row.region(2, 0, row.columns() - 6, 1));
    row.setField(row.columns() - 4, 0, 4, Math.round(100 * done) + "%", Align.RIGHT);
  }

  private static double celsius(long sample) {
    return 21.5 + 1.8 * Math.sin(sample * 0.6) + 0.7 * Math.sin(sample * 0.23);
  }
}
