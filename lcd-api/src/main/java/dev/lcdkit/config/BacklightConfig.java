package dev.lcdkit.config;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Rgb;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What drives the backlight, what that can do, and how it is lit at open. Get it from {@link
 * LcdConfig#backlight()}.
 */
public final class BacklightConfig {
  private static final List<Integer> PWM_PINS = List.of(12, 13, 18, 19);
  private static final List<String> CURRENTS = List.of("5", "10", "17.5", "30", "42");

  private enum Leds {
    RGB,
    SINGLE
  }

  private final Set<Line> lines;
  private final boolean on;
  private final Rgb color;
  private final int brightness;
  private final @Nullable LedChipType chip;
  private final int address;
  private final Leds leds;
  private final int microamps;
  private final OptionalInt pwmPin;
  private final Polarity pwmActive;

  BacklightConfig(Settings settings, BusType bus, Set<Line> lines) {
    this.lines = lines;
    on = Values.flag(settings.get(ConfigKey.BACKLIGHT));
    color = color(settings.get(ConfigKey.BACKLIGHT_COLOR));
    brightness = Values.number(settings.get(ConfigKey.BACKLIGHT_BRIGHTNESS), "%", 0, 100);
    chip = chip(settings.get(ConfigKey.BACKLIGHT_CHIP), bus);
    address = chip == null ? 0 : address(addressSetting(settings));
    leds = Values.choice(settings.get(ConfigKey.BACKLIGHT_LEDS), Leds.values());
    microamps = microamps(settings.get(ConfigKey.BACKLIGHT_CURRENT));
    pwmPin = pwmPin(settings.get(ConfigKey.BACKLIGHT_PWM));
    // A backpack's own polarity is that of its transistor, and says nothing of this one.
    pwmActive =
        Values.choice(settings.getOr(ConfigKey.BACKLIGHT_ACTIVE, "high"), Polarity.values());
  }

  private static Rgb color(Setting setting) {
    try {
      return Rgb.of(setting.value());
    } catch (UsageException e) {
      throw setting.reject(String.valueOf(e.getMessage()));
    }
  }

  private static @Nullable LedChipType chip(Setting setting, BusType bus) {
    if (Values.isNothing(setting)) {
      return null;
    }
    LedChipType chip = Values.choice(setting, LedChipType.values());
    if (!bus.isI2c()) {
      throw setting.reject(
          "that chip shares an I2C bus with the display, and this is bus="
              + bus
              + ". Set backlight.chip=none.");
    }
    return chip;
  }

  Setting addressSetting(Settings settings) {
    return settings.getOr(ConfigKey.BACKLIGHT_ADDRESS, chip == null ? "" : chip.usualAddress);
  }

  /** Decimal is refused, since i2cdetect's bare 62 would be read as the controller's 0x3E. */
  private static int address(Setting setting) {
    String typed = Values.spell(setting.value());
    int address = typed.startsWith("0x") ? Values.parse(typed) : -1;
    if (address < 0x03 || address > 0x77) {
      throw setting.reject(
          "give a 7-bit address in hex with its prefix, from 0x03 to 0x77, such as 0x62.");
    }
    return address;
  }

  private static int microamps(Setting setting) {
    String typed = Values.plain(setting.value()).replace("ma", "").replace(',', '.');
    if (!CURRENTS.contains(typed)) {
      throw setting.reject(
          "give an SN3193's current in mA: one of " + String.join(", ", CURRENTS) + ".");
    }
    return (int) (Double.parseDouble(typed) * 1000);
  }

  private static OptionalInt pwmPin(Setting setting) {
    if (Values.isNothing(setting)) {
      return OptionalInt.empty();
    }
    int pin = Values.parsePin(setting.value());
    if (!PWM_PINS.contains(pin)) {
      throw setting.reject("give the BCM number of a pin with hardware PWM: 12, 13, 18 or 19.");
    }
    return OptionalInt.of(pin);
  }

  /** Refuses an address or a pin that is the display's or a key's. */
  void requireFree(Settings settings, int displayAddress, Map<Line, Integer> pins, KeyWiring keys) {
    if (chip != null && address == displayAddress) {
      throw addressSetting(settings)
          .reject("that is also the display's i2c.address. Each chip needs its own.");
    }
    if (pwmPin.isPresent()) {
      Setting setting = settings.get(ConfigKey.BACKLIGHT_PWM);
      if (Objects.equals(pins.get(Line.BACKLIGHT), pwmPin.getAsInt())) {
        throw setting.reject(
            "that pin is also pins.backlight. PWM switches the light too, so remove pins.backlight.");
      }
      WiringReader.requireFree(pwmPin.getAsInt(), pins, Line.BACKLIGHT, setting);
      WiringReader.requireFree(pwmPin.getAsInt(), keys.pins(), Line.BACKLIGHT, setting);
    }
  }

  /** Returns the light at open, as far as a switch can follow it. */
  Rgb hueAtOpen() {
    return on && brightness > 0 ? color : Rgb.BLACK;
  }

  /** Tells whether the backlight can be darkened. One that cannot is wired always on. */
  public boolean canSwitch() {
    return canDim() || lines.contains(Line.BACKLIGHT);
  }

  /** Tells whether it has steps of brightness. One that has not is at full for any but 0. */
  public boolean canDim() {
    return chip != null || pwmPin.isPresent();
  }

  /**
   * Tells whether it has red, green and blue. If each is only switched, that makes seven colours.
   */
  public boolean hasColor() {
    return chip != null ? leds == Leds.RGB : lines.contains(Line.GREEN);
  }

  /** Tells whether it is switched on at open. */
  public boolean isOn() {
    return on;
  }

  /** Returns the colour at open. */
  public Rgb color() {
    return color;
  }

  /** Returns the brightness at open, in per cent. */
  public int brightness() {
    return brightness;
  }

  /** Returns the LED chip on the display's I2C bus; empty if there is none. */
  public Optional<LedChipType> chip() {
    return Optional.ofNullable(chip);
  }

  /** Returns the 7-bit address of the LED chip; 0 if there is none. */
  public int chipAddress() {
    return address;
  }

  /** Returns the current that an SN3193 gives each LED at full. */
  public int chipMicroamps() {
    return microamps;
  }

  /** Returns the BCM number of the pin whose PWM dims it; empty if there is none. */
  public OptionalInt pwmPin() {
    return pwmPin;
  }

  /** Returns the level of the PWM pin that lights it. */
  public Polarity pwmActive() {
    return pwmActive;
  }
}
