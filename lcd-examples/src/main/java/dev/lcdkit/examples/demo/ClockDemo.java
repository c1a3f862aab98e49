package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.screen.Align;
import dev.lcdkit.widget.BigDigits;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The time in big digits, with the date and the seconds beside it where there is room. */
final class ClockDemo implements Demo {
  private static final int DIGITS_WIDTH = 15;
  private static final List<String> SIDE_PATTERNS = List.of("EEE", "d", "MMM", ":ss");

  private final CharacterDisplay lcd;

  @Inject
  ClockDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(500);
  }

  @Override
  public int length() {
    return 9;
  }

  @Override
  public void show(long frame) {
    ZonedDateTime now = lcd.clock().instant().atZone(ZoneId.systemDefault());
    BigDigits time = BigDigits.of(format(now, frame % 2 == 0 ? "HH:mm" : "HH mm"));
    int side = lcd.columns() - DIGITS_WIDTH;
    lcd.draw(
        screen -> {
          time.draw(screen);
          for (int row = 0;
              side >= 4 && row < Math.min(screen.rows(), SIDE_PATTERNS.size());
              row++) {
            screen.setField(
                DIGITS_WIDTH, row, side, format(now, SIDE_PATTERNS.get(row)), Align.RIGHT);
          }
        });
  }

  private static String format(ZonedDateTime time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
  }
}
