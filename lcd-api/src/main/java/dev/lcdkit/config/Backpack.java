package dev.lcdkit.config;

import java.util.Locale;
import java.util.Map;

/** The known I2C boards, each as the pin map that a user could also write out. */
enum Backpack {
  COMMON(BusType.PCF8574, Polarity.HIGH, "rs=0 rw=1 e=2 backlight=3 d4=4 d5=5 d6=6 d7=7"),
  /** The common board on a 40x4: its R/W pin goes to E2, and the module's R/W to ground. */
  COMMON_40X4(BusType.PCF8574, Polarity.HIGH, "rs=0 e2=1 e=2 backlight=3 d4=4 d5=5 d6=6 d7=7"),
  LCM1602(BusType.PCF8574, Polarity.LOW, "rs=0 rw=1 e=2 backlight=3 d4=4 d5=5 d6=6 d7=7"),
  MJKDZ(BusType.PCF8574, Polarity.LOW, "rs=6 rw=5 e=4 backlight=7 d4=0 d5=1 d6=2 d7=3"),
  LCDXIO(BusType.PCF8574, Polarity.LOW, "rs=4 rw=5 e=6 backlight=7 d4=0 d5=1 d6=2 d7=3"),
  ADAFRUIT(BusType.MCP23008, Polarity.HIGH, "rs=1 e=2 backlight=7 d4=3 d5=4 d6=5 d7=6"),
  WIDE_HK(BusType.MCP23008, Polarity.HIGH, "rs=4 rw=5 e=7 backlight=6 d4=0 d5=1 d6=2 d7=3"),
  JEELABS(BusType.MCP23008, Polarity.HIGH, "rs=4 e=6 backlight=7 d4=0 d5=1 d6=2 d7=3"),
  ELECFREAKS(BusType.MCP23008, Polarity.HIGH, "rs=7 e=6 backlight=1 d4=5 d5=4 d6=3 d7=2"),
  MLT_BLUE(BusType.MCP23008, Polarity.HIGH, "rs=1 e=3 backlight=0 d4=4 d5=5 d6=6 d7=7"),
  ADAFRUIT_PLATE(
      BusType.MCP23017, Polarity.LOW, "rs=15 rw=14 e=13 backlight=6 d4=12 d5=11 d6=10 d7=9");

  final BusType chip;
  final Polarity backlight;
  final String pinMap;

  Backpack(BusType chip, Polarity backlight, String pinMap) {
    this.chip = chip;
    this.backlight = backlight;
    this.pinMap = pinMap;
  }

  /**
   * Other code may drive the plate's green and blue, so they are ours only if a colour is named.
   */
  String pinMap(Settings settings) {
    return this == ADAFRUIT_PLATE && settings.has(ConfigKey.BACKLIGHT_COLOR)
        ? pinMap + " green=7 blue=8"
        : pinMap;
  }

  static Backpack usualFor(BusType chip) {
    return switch (chip) {
      case MCP23008 -> ADAFRUIT;
      case MCP23017 -> ADAFRUIT_PLATE;
      default -> COMMON;
    };
  }

  /** Returns the expander's pin for each button of the configured board. A pin map has none. */
  static Map<KeyLine, Integer> buttonsOf(Settings settings, BusType bus) {
    Setting board = settings.getOr(ConfigKey.I2C_WIRING, usualFor(bus).toString());
    if (!bus.hasExpander()
        || board.value().contains("=")
        || Values.choice(board, values()) != ADAFRUIT_PLATE) {
      return Map.of();
    }
    return Map.of(
        KeyLine.SELECT, 0, KeyLine.RIGHT, 1, KeyLine.DOWN, 2, KeyLine.UP, 3, KeyLine.LEFT, 4);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
