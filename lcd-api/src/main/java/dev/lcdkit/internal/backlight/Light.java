package dev.lcdkit.internal.backlight;

import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.screen.Rgb;

/**
 * The light that is wanted.
 *
 * @param hue black if no light is
 * @param percent of the LEDs' full power
 */
public record Light(Rgb hue, int percent) {
  private static final Light DARK = new Light(Rgb.BLACK, 0);

  public static Light of(ScreenBuffer buffer) {
    return buffer.backlightOn && buffer.backlightBrightness > 0
        ? new Light(buffer.backlightColor, buffer.backlightBrightness)
        : DARK;
  }

  /** Returns the strongest LED's share of full power. */
  double share() {
    return hue.level() * percent / (255.0 * 100);
  }

  /** Returns the light as LEDs with so many steps give it. Rounding never puts it out. */
  Rgb inSteps(int top) {
    return new Rgb(step(hue.red(), top), step(hue.green(), top), step(hue.blue(), top));
  }

  private int step(int part, int top) {
    int nearest = Math.round(part * percent * top / (255f * 100));
    return part > 0 && part == hue.level() ? Math.max(1, nearest) : nearest;
  }
}
