package dev.lcdkit.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The values that were given, still as text, each with its source. */
final class Settings {
  static final String DEFAULT = "default";

  private final Map<String, Setting> given = new LinkedHashMap<>();
  private final Set<String> fresh = new LinkedHashSet<>();

  /** Nothing is fresh in the copy. */
  Settings copy() {
    Settings copy = new Settings();
    copy.given.putAll(given);
    return copy;
  }

  /** An empty value puts the key back to its default. */
  void put(String key, String value, String source) {
    String canonical = ConfigKey.canonical(key);
    if (canonical == null) {
      throw ConfigKey.unknown(key, source);
    }
    if (value.isBlank()) {
      given.remove(canonical);
      fresh.remove(canonical);
    } else {
      given.put(canonical, new Setting(canonical, value.strip(), source));
      fresh.add(canonical);
    }
  }

  /** Returns what was put since the last call, so that each value is warned of once. */
  List<Setting> takeFresh() {
    List<Setting> taken = new ArrayList<>();
    for (Setting setting : given.values()) {
      if (fresh.remove(setting.key())) {
        taken.add(setting);
      }
    }
    return taken;
  }

  boolean has(ConfigKey key) {
    return find(key) != null;
  }

  Setting get(ConfigKey key) {
    return getOr(key, key.byDefault);
  }

  /** For a key whose default depends on other keys. */
  Setting getOr(ConfigKey key, String byDefault) {
    Setting setting = find(key);
    return setting != null ? setting : new Setting(key.spelling, byDefault, DEFAULT);
  }

  /** What {@code module} says ranks below any value given, but above an application's default. */
  private @Nullable Setting find(ConfigKey key) {
    Setting own = given.get(key.spelling);
    Setting module = given.get(ConfigKey.MODULE.spelling);
    if (module == null || (own != null && rank(own) >= rank(module))) {
      return own;
    }
    Setting implied = Values.choice(module, Product.values()).setting(key);
    return implied != null ? implied : own;
  }

  private static int rank(Setting setting) {
    return setting.source().equals(DEFAULT) ? 0 : 1;
  }

  List<Setting> backendOptions() {
    List<Setting> options = new ArrayList<>();
    for (Setting setting : given.values()) {
      if (setting.key().startsWith(ConfigKey.BACKEND_OPTION)) {
        options.add(setting);
      }
    }
    return options;
  }

  /** The values alone: two configurations are equal wherever their values came from. */
  Map<String, String> values() {
    Map<String, String> values = new TreeMap<>();
    given.forEach((key, setting) -> values.put(key, setting.value()));
    return values;
  }
}
