package dev.lcdkit.text;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.unicode.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    List<String> values = Words.of(entry.group(2));
    Matcher range = RANGE.matcher(key);
    Matcher alias = ALIAS.matcher(key);
    Matcher first = ONE_CODE.matcher(key);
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
      readRun(code(first.group(1)), values);
    } else {
      throw notAnEntry();
    }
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
      ascii.put(code, Character.toString(code));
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
    Matcher number = CODE_POINT.matcher(word);
    int codePoint = number.matches() ? Integer.parseInt(number.group(1), 16) : -1;
    String written = Character.isValidCodePoint(codePoint) ? Character.toString(codePoint) : word;
    Text cells = Text.of(written);
    if (cells.width() != 1 || Character.isISOControl(cells.charAt(0))) {
      throw file.error(
          line,
          Quoted.of(word)
              + " is not one cell's character. Put spaces between characters, and write 'none' to"
              + " skip a code.");
    }
    return cells.toString();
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
