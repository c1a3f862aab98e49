package dev.lcdkit.config;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.text.Rom;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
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
  private static final List<Rom> ROMS = List.of(Rom.A00, Rom.A02, Rom.EUROPEAN, Rom.CYRILLIC);

  private Values() {}

  /** Drops what people vary freely: letter case, spaces, dashes and the multiplication sign. */
  static String plain(String value) {
    StringBuilder plain = new StringBuilder();
    String lower = value.toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      if (c == '×' || c == '*') {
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
      if (plain(choice.toString()).equals(typed)) {
        return choice;
      }
      spellings.add(spell(choice));
    }
    throw setting.reject("unknown value. " + Spelling.advice(setting.value(), spellings));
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
    List<Integer> numbers = new ArrayList<>();
    for (String part : setting.value().split("[,;\\h]+", 0)) {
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
    if (address < 0x03 || address > 0x77) {
      throw setting.reject(
          "give a 7-bit address from 0x03 to 0x77. Backpacks are usually 0x27 or 0x3F.");
    }
    return address;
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
    if (NO.contains(typed)) {
      return null;
    }
    Matcher parts = Pattern.compile("(\\d{1,10}(?:\\.\\d{1,6})?)\\h*(ms|s|m|min|h)").matcher(typed);
    if (parts.matches()) {
      long unit =
          switch (parts.group(2)) {
            case "ms" -> 1;
            case "s" -> 1000;
            case "h" -> 3_600_000;
            default -> 60_000;
          };
      long millis = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit)).longValue();
      if (millis >= 100) {
        return Duration.ofMillis(millis);
      }
    }
    throw setting.reject(
        "give 'off', or a period of 100ms or more with its unit, such as 500ms, 5s or 2m.");
  }

  static Path path(Setting setting) {
    try {
      return Path.of(setting.value());
    } catch (InvalidPathException e) {
      throw setting.reject("that is not a file name here (" + e.getReason() + ").");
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
