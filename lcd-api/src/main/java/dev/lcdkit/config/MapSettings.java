package dev.lcdkit.config;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.internal.files.Quoted;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads settings from a map, nested as a YAML parser gives it or flat as Spring does. */
final class MapSettings {
  private static final int DEEPEST = 16;

  /** A list's item, as {@code pins.data[0]} or {@code pins.data.0}, or a line of a pin map. */
  private static final Pattern PART = Pattern.compile("(.+)(?:[.\\[](\\d{1,4})]?|\\.(\\w+))");

  private final String source;
  private final List<Setting> settings = new ArrayList<>();
  private final Map<String, SortedMap<Integer, String>> lists = new LinkedHashMap<>();

  private MapSettings(String source) {
    this.source = source;
  }

  static List<Setting> read(Map<?, ?> values, String source) {
    MapSettings reader = new MapSettings(source);
    reader.add("", values, 0);
    reader.lists.forEach(
        (key, items) ->
            reader.settings.add(new Setting(key, String.join(",", items.values()), source)));
    return reader.settings;
  }

  private void add(String key, @Nullable Object value, int depth) {
    if (depth > DEEPEST) {
      throw new ConfigException(
          Quoted.of(key) + " (" + source + ") is nested too deeply. Does the map hold itself?");
    }
    if (value instanceof Map<?, ?> map) {
      String prefix = key.isEmpty() ? "" : key + ".";
      map.forEach((name, inner) -> add(prefix + name, inner, depth + 1));
    } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
      List<String> texts = new ArrayList<>();
      items.forEach(item -> texts.add(String.valueOf(item)));
      addText(key, String.join(",", texts));
    } else if (value instanceof int[] numbers) {
      add(key, Arrays.stream(numbers).boxed().toList(), depth);
    } else if (value instanceof Integer address
        && Values.isExpander(address)
        && ConfigKey.I2C_ADDRESS.spelling.equals(ConfigLoader.keyIn(key))) {
      // YAML has made 39 of 0x27, which is no slip to warn of.
      addText(key, "0x" + Integer.toHexString(address));
    } else {
      addText(key, Objects.toString(value, ""));
    }
  }

  private void addText(String key, String text) {
    Matcher part = PART.matcher(key);
    String whole =
        ConfigLoader.keyIn(key) == null && part.matches()
            ? ConfigLoader.keyIn(part.group(1))
            : null;
    if (whole != null && (part.group(2) != null || whole.equals(ConfigKey.I2C_WIRING.spelling))) {
      SortedMap<Integer, String> items =
          lists.computeIfAbsent(part.group(1), unused -> new TreeMap<>());
      if (part.group(2) != null) {
        items.put(Integer.valueOf(part.group(2)), text);
      } else {
        items.put(items.size(), part.group(3) + "=" + text);
      }
    } else {
      settings.add(new Setting(key, text, source));
    }
  }
}
