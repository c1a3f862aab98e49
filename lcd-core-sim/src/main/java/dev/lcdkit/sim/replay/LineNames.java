package dev.lcdkit.sim.replay;

import dev.lcdkit.config.Line;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What people call the lines of a module, and the channels of an analyser. */
final class LineNames {
  private static final Pattern DATA = Pattern.compile("(?:D|DB|DAT|DATA|DATABUS|BUS)([0-7])");
  private static final Pattern NUMBERED = Pattern.compile("(?:CHANNEL|CH|D)?(\\d+)");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
  private static final Pattern PREFIX = Pattern.compile("^G?LCD");

  private LineNames() {}

  /** Returns the line that a name such as {@code lcd_en}, {@code R/W} or {@code db[4]} means. */
  static Optional<Line> lineOf(String name) {
    String plain = PREFIX.matcher(plain(name)).replaceFirst("");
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
