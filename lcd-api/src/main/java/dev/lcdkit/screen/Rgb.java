package dev.lcdkit.screen;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.internal.files.TextFile;
import java.util.Locale;
import java.util.Map;

/**
 * The colour of a backlight: how hard each of its LEDs is driven, from 0 to 255.
 *
 * @param red 0 to 255
 * @param green 0 to 255
 * @param blue 0 to 255
 */
public record Rgb(int red, int green, int blue) {
  /** No light. */
  public static final Rgb BLACK = new Rgb(0, 0, 0);

  /** Every LED at full. */
  public static final Rgb WHITE = new Rgb(255, 255, 255);

  private static final Map<String, Integer> NAMES =
      Map.ofEntries(
          entry("white", 0xFFFFFF),
          entry("red", 0xFF0000),
          entry("orange", 0xFF8000),
          entry("amber", 0xFFBF00),
          entry("yellow", 0xFFFF00),
          entry("green", 0x00FF00),
          entry("cyan", 0x00FFFF),
          entry("blue", 0x0000FF),
          entry("purple", 0x8000FF),
          entry("magenta", 0xFF00FF),
          entry("pink", 0xFF4080),
          entry("black", 0x000000));

  /** Checks each part. */
  public Rgb {
    if (((red | green | blue) & ~0xFF) != 0) {
      throw new UsageException(
          "Red "
              + red
              + ", green "
              + green
              + ", blue "
              + blue
              + " is no colour. Give each from 0 to 255.");
    }
  }

  /**
   * Returns the colour of a name such as {@code orange}, or of six hex digits such as {@code
   * ff8010}, with or without {@code #}.
   *
   * @throws UsageException if it is neither
   */
  public static Rgb of(String nameOrHex) {
    String typed = TextFile.trim(requireNonNull(nameOrHex, "nameOrHex")).toLowerCase(Locale.ROOT);
    Integer packed = NAMES.get(typed);
    if (typed.matches("(#|0x)?[0-9a-f]{6}")) {
      packed = Integer.valueOf(typed.substring(typed.length() - 6), 16);
    } else if (packed == null) {
      throw new UsageException(
          Quoted.of(nameOrHex)
              + " is no colour. Give six hex digits such as ff8010, or a name. "
              + Spelling.advice(typed, NAMES.keySet().stream().sorted().toList()));
    }
    return new Rgb(packed >> 16, packed >> 8 & 0xFF, packed & 0xFF);
  }

  /** Returns the strongest of the three parts, which is what a backlight of one colour shows. */
  public int level() {
    return Math.max(red, Math.max(green, blue));
  }

  /** Returns the colour as in {@code #ff8010}. */
  @Override
  public String toString() {
    return "#" + Integer.toHexString(1 << 24 | red << 16 | green << 8 | blue).substring(1);
  }
}
