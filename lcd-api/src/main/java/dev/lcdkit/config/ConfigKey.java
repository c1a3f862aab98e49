package dev.lcdkit.config;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every configuration key, with its default. An empty default means unset. */
enum ConfigKey {
  BACKEND("backend", ""),
  MODULE("module", ""),
  SIZE("size", "16x2"),
  CONTROLLER("controller", ""),
  ROW_ADDRESSES("row-addresses", ""),
  ROTATE("rotate", "0"),
  CONTRAST("contrast", ""),
  SUPPLY("supply", ""),
  BUS("bus", "4bit"),
  PINS_RS("pins.rs", ""),
  PINS_RW("pins.rw", ""),
  PINS_E("pins.e", ""),
  PINS_E2("pins.e2", ""),
  PINS_DATA("pins.data", ""),
  PINS_BACKLIGHT("pins.backlight", ""),
  PINS_GREEN("pins.green", ""),
  PINS_BLUE("pins.blue", ""),
  PINS_CS1("pins.cs1", ""),
  PINS_CS2("pins.cs2", ""),
  PINS_CS3("pins.cs3", ""),
  PINS_RESET("pins.reset", ""),
  I2C_BUS("i2c.bus", "1"),
  I2C_ADDRESS("i2c.address", "0x27"),
  I2C_SPEED("i2c.speed", "100"),
  I2C_WIRING("i2c.wiring", ""),
  BACKLIGHT("backlight", "on"),
  BACKLIGHT_ACTIVE("backlight.active", ""),
  BACKLIGHT_COLOR("backlight.color", "white"),
  BACKLIGHT_BRIGHTNESS("backlight.brightness", "100"),
  BACKLIGHT_PWM("backlight.pwm", ""),
  BACKLIGHT_CHIP("backlight.chip", ""),
  BACKLIGHT_ADDRESS("backlight.address", ""),
  BACKLIGHT_LEDS("backlight.leds", "rgb"),
  BACKLIGHT_CURRENT("backlight.current", "10"),
  CS_ACTIVE("cs.active", "high"),
  CS_ORDER("cs.order", "normal"),
  CS_LEVELS("cs.levels", ""),
  KEYS_UP("keys.up", ""),
  KEYS_DOWN("keys.down", ""),
  KEYS_LEFT("keys.left", ""),
  KEYS_RIGHT("keys.right", ""),
  KEYS_SELECT("keys.select", ""),
  KEYS_BACK("keys.back", ""),
  KEYS_ENCODER("keys.encoder", ""),
  KEYS_ACTIVE("keys.active", "low"),
  KEYS_ENCODER_STEP("keys.encoder-step", "full"),
  KEYS_ENCODER_REVERSE("keys.encoder-reverse", "false"),
  ROM("rom", "a00"),
  FONT("font", "5x8"),
  TEXT_FONT("text.font", ""),
  UNPRINTABLE("unprintable", "degrade"),
  TIMING("timing", "safe"),
  TIMING_PULSE("timing.pulse", "500"),
  READ("read", "false"),
  ON_OPEN("on-open", "clear"),
  ON_CLOSE("on-close", "keep"),
  UPDATES("updates", "immediate"),
  REFRESH("refresh", "off"),
  TRACE("trace", ""),
  SIM_OSCILLATOR("sim.oscillator", ""),
  SIM_CLOCK("sim.clock", "virtual"),
  SIM_COLOR("sim.color", "green");

  /** Keys under this prefix belong to other people's backends, and are not checked here. */
  static final String BACKEND_OPTION = "backend.";

  private static final Map<String, String> BY_LETTERS = new HashMap<>();

  static {
    for (ConfigKey key : values()) {
      BY_LETTERS.put(lettersOf(key.spelling), key.spelling);
    }
  }

  final String spelling;
  final String byDefault;

  ConfigKey(String spelling, String byDefault) {
    this.spelling = spelling;
    this.byDefault = byDefault;
  }

  /** Letter case and the kind of separator do not matter, since a variable has only '_'. */
  static String normalize(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT).replace('_', '.').replace('-', '.');
  }

  /** Returns the proper spelling of a key, or null if there is no such key. */
  static @Nullable String canonical(String typed) {
    String normal = normalize(typed);
    return normal.startsWith(BACKEND_OPTION) ? normal : BY_LETTERS.get(lettersOf(normal));
  }

  /** Without separators, {@code onClose} and Spring's {@code ONCLOSE} match too. */
  private static String lettersOf(String key) {
    return normalize(key).replace(".", "");
  }

  static List<String> spellings() {
    return Arrays.stream(values()).map(key -> key.spelling).toList();
  }

  static ConfigException unknown(String typed, String source) {
    return new ConfigException(
        "Unknown key " + Quoted.of(typed) + " (" + source + "). " + advice(normalize(typed)));
  }

  private static String advice(String normal) {
    return normal.matches("(lcd\\.)?(pins?\\.)?db?[0-7]")
        ? "Give the data lines together, lowest first, as in pins.data=23,17,18,22."
        : Spelling.advice(normal, spellings());
  }

  static ConfigKey pinOf(KeyLine line) {
    return switch (line) {
      case UP -> KEYS_UP;
      case DOWN -> KEYS_DOWN;
      case LEFT -> KEYS_LEFT;
      case RIGHT -> KEYS_RIGHT;
      case SELECT -> KEYS_SELECT;
      case BACK -> KEYS_BACK;
      case ENCODER_A, ENCODER_B -> KEYS_ENCODER;
    };
  }

  static ConfigKey pinOf(Line line) {
    return switch (line) {
      case RS -> PINS_RS;
      case RW -> PINS_RW;
      case E -> PINS_E;
      case E2 -> PINS_E2;
      case CS1 -> PINS_CS1;
      case CS2 -> PINS_CS2;
      case CS3 -> PINS_CS3;
      case RESET -> PINS_RESET;
      case BACKLIGHT -> PINS_BACKLIGHT;
      case GREEN -> PINS_GREEN;
      case BLUE -> PINS_BLUE;
      case D0, D1, D2, D3, D4, D5, D6, D7 -> PINS_DATA;
    };
  }
}
