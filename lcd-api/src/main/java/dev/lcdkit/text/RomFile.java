package dev.lcdkit.text;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.unicode.Words;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a ROM table: the format of the bundled ones and of a user's own. */
final class RomFile {
  private static final String CODE = "(?:0x)?(\\p{XDigit}{2})";
  private static final Pattern ENTRY = Pattern.compile("([^:=]+)[:=](.*)");
  private static final Pattern ONE_CODE = Pattern.compile(CODE);
  private static final Pattern RANGE = Pattern.compile(CODE + " ?[-–] ?" + CODE);
  private static final Pattern ALIAS = Pattern.compile("alias " + CODE);
  private static final Pattern CODE_POINT = Pattern.compile("[Uu]\\+(\\p{XDigit}{4,6})");
  private static final int FIRST_ROM_CODE = 0x10;

  /** Whose table it is. The bundled ones are checked by the tests. */
  enum Origin {
    BUNDLED,
    USER
  }

  private final TextFile file;
  private final Origin origin;
  private final Map<Integer, String> ascii = new HashMap<>();
  private final Map<Integer, String> listed = new HashMap<>();
  private final Map<String, Integer> aliases = new HashMap<>();
  private final BitSet skipped = new BitSet();
  private Baseline baseline = Baseline.HIGH;
  private int line;

  private RomFile(TextFile file, Origin origin) {
    this.origin = origin;
    this.file = file;
  }

  static RomTable parse(TextFile file, String name, Origin origin) {
    RomFile reader = new RomFile(file, origin);
    for (int line = 1; line <= file.lineCount(); line++) {
      reader.read(line);
    }
    RomTable table = reader.table();
    if (!" ".equals(table.characters().get(0x20)) || !table.codes().containsKey("?")) {
      throw new FileException(
          Quoted.of(name)
              + " needs a space at code 20 and a question mark. Most ROMs start with the line"
              + " '20-7A: ascii'.");
    }
    return table;
  }

  private void read(int number) {
    line = number;
    String text = file.line(line);
    if (text.isEmpty() || text.startsWith("#")) {
      return;
    }
    Matcher entry = ENTRY.matcher(file.requireDecoded(line, text));
    if (!entry.matches()) {
      throw notAnEntry();
    }
    String key = String.join(" ", Words.of(entry.group(1))).toLowerCase(Locale.ROOT);
    Matcher range = RANGE.matcher(key);
    Matcher alias = ALIAS.matcher(key);
    Matcher first = ONE_CODE.matcher(key);
    List<String> values =
        withoutComment(Words.of(entry.group(2)), first.matches() ? code(first.group(1)) : 0x100);
    if (values.isEmpty()) {
      throw notAnEntry();
    } else if (key.equals("baseline")) {
      readBaseline(String.join(" ", values));
    } else if (range.matches() && String.join(" ", values).equalsIgnoreCase("ascii")) {
      readAscii(code(range.group(1)), code(range.group(2)));
    } else if (alias.matches()) {
      int code = code(alias.group(1));
      for (String value : values) {
        aliases.put(character(value), code);
      }
    } else if (first.matches()) {
      warnOfLoneSpace(entry.group(2));
      readRun(code(first.group(1)), values);
    } else {
      throw notAnEntry();
    }
  }

  /** A '#' is also a character, so it opens a comment only where what follows cannot be a run. */
  private List<String> withoutComment(List<String> values, int firstCode) {
    int mark = 1;
    while (mark < values.size() && !opensComment(values.get(mark), firstCode + mark)) {
      mark++;
    }
    boolean afterKeyword = mark == 1 && values.size() > 1 && !isCharacter(values.get(0));
    for (int i = mark; i < values.size(); i++) {
      if (afterKeyword || !isCharacter(values.get(i))) {
        return values.subList(0, mark);
      }
    }
    if (mark < values.size() - 1) {
      file.warn(
          line,
          "the '#' and what follows it are taken as characters. Put a comment on a line of its own,"
              + " or write the character as U+0023.");
    }
    return values;
  }

  private static boolean opensComment(String word, int code) {
    return word.startsWith("//") || (word.startsWith("#") && (code != '#' || word.length() > 1));
  }

  private static boolean isCharacter(String word) {
    return word.equalsIgnoreCase("none") || spelledBy(word) != null;
  }

  /** Pasting brings such spaces as padding too, so they stay separators. */
  private void warnOfLoneSpace(String run) {
    for (int at = 0; at + 1 < run.length(); at++) {
      char space = run.charAt(at);
      if (space != ' '
          && Character.getType(space) == Character.SPACE_SEPARATOR
          && (at == 0 || isPlainSpace(run.charAt(at - 1)))
          && isPlainSpace(run.charAt(at + 1))) {
        file.warn(
            line,
            String.format(
                "a lone U+%04X is taken as a space between characters. If it has a code of its own,"
                    + " write U+%<04X in its place.",
                (int) space));
        return;
      }
    }
  }

  private static boolean isPlainSpace(char character) {
    return character == ' ' || character == '\t';
  }

  private FileException notAnEntry() {
    return file.error(
        line,
        "cannot read "
            + Quoted.of(file.line(line))
            + ". Write a line like '20-7E: ascii', 'E0: α ä β', 'alias E2: ß' or 'baseline: low'.");
  }

  private void readBaseline(String value) {
    baseline =
        switch (value.toLowerCase(Locale.ROOT)) {
          case "high" -> Baseline.HIGH;
          case "low" -> Baseline.LOW;
          default ->
              throw file.error(
                  line,
                  Quoted.of(value)
                      + " is not a baseline. "
                      + Spelling.advice(value, List.of("high", "low")));
        };
  }

  private void readAscii(int first, int last) {
    if (first < ' ' || last > '~' || first > last) {
      throw file.error(line, "a range of ASCII runs upwards, within 20-7E.");
    }
    for (int code = first; code <= last; code++) {
      // No table can do without these two.
      boolean needed = code == ' ' || code == '?';
      if (needed && skipped.get(code)) {
        file.warn(line, String.format("code %02X is ASCII here, though 'none' skipped it.", code));
      }
      if (needed || !skipped.get(code)) {
        ascii.put(code, Character.toString(code));
      }
    }
  }

  private void readRun(int first, List<String> values) {
    if (first + values.size() > 0x100) {
      throw file.error(line, "these " + values.size() + " characters run past code FF.");
    }
    for (int i = 0; i < values.size(); i++) {
      int code = first + i;
      if (values.get(i).equalsIgnoreCase("none")) {
        ascii.remove(code);
        skipped.set(code);
      } else if (listed.put(code, character(values.get(i))) != null) {
        throw file.error(
            line,
            String.format(
                "code %02X is listed twice. For a second meaning write 'alias %<02X:'.", code));
      }
    }
  }

  private int code(String hex) {
    int code = Integer.parseInt(hex, 16);
    if (code < FIRST_ROM_CODE) {
      throw file.error(line, "codes 00 to 0F belong to CGRAM. Start at 10 or above.");
    }
    return code;
  }

  private String character(String word) {
    // Checking would load the Unicode tables, for 15 ms at start-up.
    if (origin == Origin.BUNDLED && !word.startsWith("U+")) {
      return word;
    }
    String character = spelledBy(word);
    if (character == null) {
      throw file.error(
          line,
          Quoted.of(word)
              + " is not one cell's character. Put spaces between characters, and write 'none' to"
              + " skip a code.");
    }
    return character;
  }

  private static @Nullable String spelledBy(String word) {
    Matcher number = CODE_POINT.matcher(word);
    int codePoint = number.matches() ? Integer.parseInt(number.group(1), 16) : -1;
    return OneCell.in(Character.isValidCodePoint(codePoint) ? Character.toString(codePoint) : word);
  }

  private RomTable table() {
    Map<Integer, String> characters = new TreeMap<>(ascii);
    characters.putAll(listed);
    Map<String, Integer> codes = new HashMap<>();
    for (Map.Entry<Integer, String> entry : characters.entrySet()) {
      if (listed.containsKey(entry.getKey())) {
        codes.putIfAbsent(entry.getValue(), entry.getKey());
      } else {
        codes.put(entry.getValue(), entry.getKey());
      }
    }
    for (Map.Entry<String, Integer> alias : aliases.entrySet()) {
      codes.putIfAbsent(alias.getKey(), alias.getValue());
    }
    return new RomTable(Map.copyOf(characters), Map.copyOf(codes), baseline);
  }
}
