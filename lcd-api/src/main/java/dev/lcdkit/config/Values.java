package dev.lcdkit.config;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.text.Rom;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the text of a setting into a typed value, or into an error that says what is allowed. */
final class Values {
  private static final List<String> YES = List.of("true", "on", "yes", "1");
  private static final List<String> NO = List.of("false", "off", "no", "0");
  private static final List<String> NOTHING = List.of("false", "off", "no", "none");
  private static final Duration SHORTEST_PERIOD = Duration.ofMillis(100);

  /** Clocks count nanoseconds in a long. */
  private static final Duration LONGEST_PERIOD = Duration.ofNanos(Long.MAX_VALUE);

  private static final List<Rom> ROMS =
      List.of(Rom.A00, Rom.A02, Rom.EUROPEAN, Rom.CYRILLIC, Rom.ASCII);

  private Values() {}

  /** Drops what people vary freely: letter case, spaces, dashes and the multiplication sign. */
  static String plain(String value) {
    StringBuilder plain = new StringBuilder();
    String lower = value.toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      // The last is Cyrillic.
      if (c == '×' || c == '*' || c == 'х') {
        plain.append('x');
      } else if (!Character.isSpaceChar(c)
          && c != '_'
          && Character.getType(c) != Character.DASH_PUNCTUATION) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  static String spell(Object value) {
    return value.toString().toLowerCase(Locale.ROOT);
  }

  static <T> T choice(Setting setting, T[] choices) {
    String typed = plain(setting.value());
    List<String> spellings = new ArrayList<>();
    for (T choice : choices) {
      String name = plain(choice.toString());
      // YAML hands over 'off' as 'false'.
      if (name.equals(typed) || (name.equals("off") && typed.equals("false"))) {
        return choice;
      }
      spellings.add(spell(choice));
    }
    throw setting.reject("unknown value. " + Spelling.advice(setting.value(), spellings));
  }

  /** Also as shops write it: rows first, or as the part number 1602 or LCD2004A. */
  static Size size(Setting setting) {
    String typed = plain(setting.value());
    for (Size size : Size.values()) {
      if (size.toString().equals(typed)) {
        return size;
      }
    }
    Matcher sides =
        Pattern.compile("(?:lcd)?(?:(\\d{1,3})x(\\d{1,3})|(\\d{1,3})(\\d\\d)[a-z]?)")
            .matcher(typed);
    if (sides.matches()) {
      int group = sides.group(1) != null ? 1 : 3;
      int one = Integer.parseInt(sides.group(group));
      int other = Integer.parseInt(sides.group(group + 1));
      String meant = Math.max(one, other) + "x" + Math.min(one, other);
      for (Size size : Size.values()) {
        if (size.toString().equals(meant)) {
          return size;
        }
      }
    }
    return choice(setting, Size.values());
  }

  static boolean isYes(Setting setting) {
    return YES.contains(spell(setting.value()));
  }

  /** Tells whether a pin or a file is said in words to be absent. */
  static boolean isNothing(Setting setting) {
    return setting.value().isEmpty() || NOTHING.contains(spell(setting.value()));
  }

  static int pin(Setting setting) {
    int pin = parsePin(setting.value());
    if (pin < 0 || pin > 9999) {
      throw setting.reject(
          "give a whole number from 0 to 9999: the pin's BCM number, not its place on the header.");
    }
    return pin;
  }

  /** Returns -1 for anything but a pin's number. */
  static int parsePin(String typed) {
    return parse(withoutPinNames(typed));
  }

  static List<Integer> pins(Setting setting, String example) {
    return numbers(setting, withoutPinNames(setting.value()), example);
  }

  /** Pinouts write GPIO17 or BCM 17. */
  private static String withoutPinNames(String value) {
    String typed = spell(value);
    return typed.contains("gpio") || typed.contains("bcm")
        ? typed.replaceAll("(?<!\\w)(?:gpio|bcm)[\\h_-]?(?=\\d)", "")
        : typed;
  }

  static boolean flag(Setting setting) {
    String typed = plain(setting.value());
    if (!YES.contains(typed) && !NO.contains(typed)) {
      throw setting.reject(
          "unknown value. " + Spelling.advice(typed, List.of("true", "false", "on", "off")));
    }
    return YES.contains(typed);
  }

  /** A whole number, in decimal or with 0x, optionally followed by its unit. */
  static int number(Setting setting, String unit, int least, int most) {
    String typed = spell(setting.value());
    if (!unit.isEmpty() && typed.endsWith(spell(unit))) {
      typed = TextFile.trim(typed.substring(0, typed.length() - unit.length()));
    }
    int number = parse(typed);
    if (number < least || number > most) {
      throw setting.reject(
          "give a whole number from "
              + least
              + " to "
              + most
              + (unit.isEmpty() ? "" : " " + unit)
              + ".");
    }
    return number;
  }

  static List<Integer> numbers(Setting setting, String example) {
    return numbers(setting, setting.value(), example);
  }

  private static List<Integer> numbers(Setting setting, String list, String example) {
    List<Integer> numbers = new ArrayList<>();
    for (String part : list.split("[,;\\h]+", 0)) {
      int number = parse(spell(part));
      if (number < 0) {
        throw setting.reject(
            Quoted.of(part) + " is not a number. Write a list such as " + example + ".");
      }
      numbers.add(number);
    }
    return List.copyOf(numbers);
  }

  /** Returns -1 for anything but a number of zero or more. */
  static int parse(String typed) {
    try {
      return typed.startsWith("0x")
          ? Integer.parseInt(typed.substring(2), 16)
          : Integer.parseInt(typed);
    } catch (NumberFormatException notANumber) {
      return -1;
    }
  }

  static int i2cAddress(Setting setting) {
    String typed = spell(setting.value());
    int address = parse(typed);
    // i2cdetect prints hex with no prefix, so a bare 27 is almost surely 0x27. Do not guess.
    int asHex = parse("0x" + typed);
    if (address < 0x20 && asHex >= 0x20 && asHex <= 0x3F) {
      throw setting.reject("an I2C address in hex needs its prefix. Did you mean 0x" + typed + "?");
    }
    if (address > 0x77 && isExpander(address >> 1)) {
      throw setting.reject(
          String.format(
              "give a 7-bit address from 0x03 to 0x77. Is this the 8-bit form of 0x%02X?",
              address >> 1));
    }
    if (address < 0x03 || address > 0x77) {
      throw setting.reject(
          "give a 7-bit address from 0x03 to 0x77. Backpacks are usually 0x27 or 0x3F.");
    }
    return address;
  }

  /** The addresses of the PCF8574 and MCP230xx, and those of the PCF8574A. */
  static boolean isExpander(int address) {
    return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3F);
  }

  static Timing timing(Setting setting) {
    if (Character.isDigit(setting.value().charAt(0))) {
      return Timing.ofKilohertz(number(setting, "kHz", Timing.SLOWEST, Timing.FASTEST));
    }
    try {
      return choice(setting, new Timing[] {Timing.SAFE, Timing.NOMINAL, Timing.WS0010});
    } catch (ConfigException e) {
      throw new ConfigException(e.getMessage() + " A number of kHz also works.", e);
    }
  }

  static @Nullable Duration period(Setting setting) {
    String typed = spell(setting.value());
    if (NO.contains(typed) || isNothing(setting)) {
      return null;
    }
    Duration period = duration(typed);
    if (period == null || (!period.isZero() && period.compareTo(SHORTEST_PERIOD) < 0)) {
      throw setting.reject(
          "give 'off', or a period of 100ms or more with its unit, such as 500ms, 5s or 2m.");
    }
    if (period.compareTo(LONGEST_PERIOD) > 0) {
      throw setting.reject(
          "that is longer than a clock can count. Give 'off', or a shorter period.");
    }
    return period.isZero() ? null : period;
  }

  private static @Nullable Duration duration(String typed) {
    Matcher parts =
        Pattern.compile(
                "(\\d{1,12}(?:\\.\\d{1,6})?)\\h*(ms|[smh]|(?:sec|second|min|minute|hour)s?)")
            .matcher(typed);
    if (!parts.matches()) {
      try {
        return Duration.parse(typed);
      } catch (DateTimeParseException notIso8601) {
        return null;
      }
    }
    long unit =
        switch (parts.group(2).charAt(0)) {
          case 's' -> 1000;
          case 'h' -> 3_600_000;
          default -> parts.group(2).equals("ms") ? 1 : 60_000;
        };
    BigDecimal amount = new BigDecimal(parts.group(1));
    long millis = amount.multiply(BigDecimal.valueOf(unit)).longValue();
    return millis == 0 && amount.signum() != 0 ? null : Duration.ofMillis(millis);
  }

  /** Returns a duration as a whole number of units of 10^exponent ns, however long it is. */
  static String count(Duration duration, int exponent) {
    return BigDecimal.valueOf(duration.getSeconds())
        .add(BigDecimal.valueOf(duration.getNano(), 9))
        .movePointRight(9 - exponent)
        .setScale(0, RoundingMode.UP)
        .toPlainString();
  }

  /** Returns null where no file is wanted. */
  static @Nullable Path optionalPath(Setting setting) {
    return isNothing(setting) || setting.value().equals("0") ? null : path(setting);
  }

  /** Spells a path so that {@link #optionalPath} takes it for a file, even one named 'off'. */
  static String spellPath(Path file) {
    String name = file.toString();
    return name.isEmpty() || optionalPath(new Setting("", name, "")) != null ? name : "./" + name;
  }

  static Path path(Setting setting) {
    try {
      return Path.of(setting.value());
    } catch (InvalidPathException e) {
      throw setting.reject("that is not a file name here (" + Quoted.visible(e.getReason()) + ").");
    }
  }

  static @Nullable Rom bundledRom(String name) {
    for (Rom rom : ROMS) {
      if (rom.name().equalsIgnoreCase(name)) {
        return rom;
      }
    }
    return null;
  }

  static Rom rom(Setting setting) {
    Rom bundled = bundledRom(setting.value());
    if (bundled != null) {
      return bundled;
    }
    Path file = path(setting);
    if (!Files.exists(file)) {
      throw setting.reject(
          "that is neither a ROM nor a file that holds a ROM table. "
              + Spelling.advice(setting.value(), ROMS.stream().map(Rom::name).toList()));
    }
    try {
      return Rom.load(file);
    } catch (FileException e) {
      throw new ConfigException(setting + ": " + e.getMessage(), e);
    }
  }
}
