package dev.lcdkit.examples.cli.doctor;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Setting;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The {@code lcd.properties} with which the doctor ends: what was given, and what it has learnt.
 */
final class SuggestedConfig {
  private static final Set<String> ALWAYS = Set.of("size", "bus", "rom");

  /** What was said of a backpack or of other glass, and would overrule a product. */
  private static final Pattern OF_THE_MODULE =
      Pattern.compile(
          "size|controller|row-addresses|rotate|font|text.font|contrast|bus|read|timing|i2c.address|i2c.wiring|backlight.active|(pins|cs)\\..*");

  private final LcdConfig config;
  private final Map<String, String> changes = new HashMap<>();

  SuggestedConfig(LcdConfig config) {
    this.config = config;
  }

  void set(String key, String value) {
    changes.put(key, value);
  }

  /** Names a product in place of what was said of the module. */
  void replaceWith(String module) {
    set("module", module);
  }

  /** Describes the wires as they are, with two data lines crossed. */
  void swap(Line one, Line other) {
    Map<Line, Integer> pins = new TreeMap<>(WiringDiagram.pinsOf(config));
    if (pins.isEmpty()) {
      return;
    }
    pins.put(one, pins.put(other, pins.get(one)));
    if (config.bus().isI2c()) {
      set(
          "i2c.wiring",
          pins.entrySet().stream()
              .map(pin -> pin.getKey().name().toLowerCase(Locale.ROOT) + "=" + pin.getValue())
              .collect(joining(" ")));
      // A preset brings its polarity with it, and a map does not.
      set("backlight.active", config.setting("backlight.active").value());
    } else {
      set(
          "pins.data",
          pins.entrySet().stream()
              .filter(pin -> pin.getKey().isData())
              .map(pin -> pin.getValue().toString())
              .collect(joining(",")));
    }
  }

  void print(Printout page) {
    page.heading("# lcd.properties");
    if (config.backend().isEmpty() && !changes.containsKey("backend")) {
      page.verbatim("backend=sim");
    }
    for (Setting setting : config.settings()) {
      String key = setting.key();
      if (changes.containsKey(key) || isWorthWriting(setting)) {
        page.verbatim(key + "=" + spelt(changes.getOrDefault(key, setting.value())));
      }
    }
    if (!config.bus().isI2c()
        && WiringDiagram.pinsOf(config).isEmpty()
        && !changes.containsKey("bus")
        && !changes.containsKey("module")) {
      page.verbatim("# backend=gpio needs the BCM numbers of your wires too: see docs/wiring.md.");
    }
  }

  /** What a product sets is left to it, so that changing {@code module} alone is enough. */
  private boolean isWorthWriting(Setting setting) {
    if (setting.source().startsWith("module=")
        || (changes.containsKey("module") && OF_THE_MODULE.matcher(setting.key()).matches())) {
      return false;
    }
    boolean named = changes.containsKey("module") || !config.setting("module").value().isEmpty();
    return !setting.source().equals("default") || (!named && ALWAYS.contains(setting.key()));
  }

  /** In quotes, a # starts no comment and a backslash escapes nothing. */
  private static String spelt(String value) {
    String oneLine = value.replaceAll("\\R", " ");
    return oneLine.contains("#") || oneLine.contains("\\") ? '"' + oneLine + '"' : oneLine;
  }
}
