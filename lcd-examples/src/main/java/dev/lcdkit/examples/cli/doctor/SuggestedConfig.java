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

/**
 * The {@code lcd.properties} with which the doctor ends: what was given, and what it has learnt.
 */
final class SuggestedConfig {
  private static final Set<String> ALWAYS = Set.of("size", "bus", "rom");

  private final LcdConfig config;
  private final Map<String, String> changes = new HashMap<>();

  SuggestedConfig(LcdConfig config) {
    this.config = config;
  }

  void set(String key, String value) {
    changes.put(key, value);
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
      if (changes.containsKey(key) || ALWAYS.contains(key) || !setting.source().equals("default")) {
        page.verbatim(key + "=" + spelt(changes.getOrDefault(key, setting.value())));
      }
    }
    if (WiringDiagram.pinsOf(config).isEmpty() && !changes.containsKey("bus")) {
      page.verbatim("# backend=gpio needs the BCM numbers of your wires too: see docs/wiring.md.");
    }
  }

  /** In quotes, a # starts no comment and a backslash escapes nothing. */
  private static String spelt(String value) {
    String oneLine = value.replaceAll("\\R", " ");
    return oneLine.contains("#") || oneLine.contains("\\") ? '"' + oneLine + '"' : oneLine;
  }
}
