package dev.lcdkit.sim.replay;

import dev.lcdkit.config.Line;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What people call the lines of a module, and the channels of an analyser. */
final class LineNames {
  private static final Pattern DATA = Pattern.compile("(?:D|DB|DAT|DATA|DATABUS|BUS)([0-7])");
  private static final Pattern DATA_RANGE =
      Pattern.compile("(?:D|DB|DATA)(?:([04])(?:D|DB)?7|7(?:D|DB)?([04]))([0-7])");
  private static final Pattern I2C = Pattern.compile(".*(SDA|SCL)\\d?");
  private static final Pattern NUMBERED = Pattern.compile("(?:CHANNEL|CH|D)?(\\d+)");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
  private static final Pattern PREFIX = Pattern.compile("^G?LCD");

  private LineNames() {}

  /** Returns what a name such as {@code lcd_en}, {@code db[4]} or {@code I2C_SDA} means. */
  static Optional<Signal> signalOf(String name) {
    return meaningOf(name).or(() -> meaningOf(withoutBitNumber(name)));
  }

  /** Returns the line that a name means on a serial bus. Elsewhere a CLK or a CS is another's. */
  static Optional<Signal> serialSignalOf(String name) {
    return Optional.ofNullable(
            switch (PREFIX.matcher(plain(withoutBitNumber(name))).replaceFirst("")) {
              case "CS", "SS" -> Line.RS;
              case "SID", "MOSI", "SDI" -> Line.RW;
              case "SCLK", "SCK", "CLK" -> Line.E;
              default -> null;
            })
        .map(Signal::of);
  }

  /** ucsim calls a single bit {@code RS.0}. */
  static String withoutBitNumber(String name) {
    return name.endsWith(".0") ? name.substring(0, name.length() - 2) : name;
  }

  /** Tells whether a name says that it belongs to the display, as {@code LCD_EN} does. */
  static boolean saysLcd(String name) {
    return PREFIX.matcher(plain(name)).find();
  }

  private static Optional<Signal> meaningOf(String name) {
    String plain = PREFIX.matcher(plain(name)).replaceFirst("");
    Matcher i2c = I2C.matcher(plain);
    if (i2c.matches()) {
      return Optional.of(i2c.group(1).equals("SDA") ? Signal.SDA : Signal.SCL);
    }
    Matcher range = DATA_RANGE.matcher(plain);
    if (range.matches() && name.endsWith("]")) {
      // The bits of a vector D4-D7 may be numbered from 0 or from 4.
      int lowest = Integer.parseInt(range.group(range.group(1) != null ? 1 : 2));
      plain = "D" + (lowest | Integer.parseInt(range.group(3)));
    }
    return lineOf(plain).map(Signal::of);
  }

  private static Optional<Line> lineOf(String plain) {
    Matcher data = DATA.matcher(plain);
    if (data.matches()) {
      return Optional.of(Line.valueOf("D" + data.group(1)));
    }
    return Optional.ofNullable(
        switch (plain) {
          case "RS", "DI", "REGISTERSELECT" -> Line.RS;
          case "RW", "RNW", "RWN", "READWRITE" -> Line.RW;
          case "E", "EN", "ENABLE", "E1", "EN1", "ENABLE1" -> Line.E;
          case "E2", "EN2", "ENABLE2" -> Line.E2;
          case "CS1", "CSA" -> Line.CS1;
          case "CS2", "CSB" -> Line.CS2;
          case "CS3", "CSC" -> Line.CS3;
          case "RST", "RES", "RESET", "NRST", "RSTN", "RSTB" -> Line.RESET;
          default -> null;
        });
  }

  /** Tells whether a name is an analyser's own for the channel of some number, as Channel 3 is. */
  static boolean hasNumber(String name, String number) {
    Matcher numbered = NUMBERED.matcher(plain(name));
    return numbered.matches() && numbered.group(1).equals(number);
  }

  private static String plain(String name) {
    return PUNCTUATION.matcher(name).replaceAll("").toUpperCase(Locale.ROOT);
  }
}
