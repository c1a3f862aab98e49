package dev.lcdkit.config;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.files.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a configuration from its layers. Use it in place of {@link LcdConfig#load()} to name a
 * file, to pick one of several displays, or to pass on a command line's options.
 *
 * <p>Later wins: defaults, {@code lcd.properties} on the class path, {@code lcd.properties} in the
 * working folder (or the file that {@code LCD_CONFIG} or {@link #file} names), environment
 * variables, system properties, {@link #set}.
 */
public final class ConfigLoader {
  private static final String FILE_NAME = "lcd.properties";
  private static final String PREFIX = "lcd.";
  private static final String FILE_KEY = "config";
  private static final String NAMED = "display.";

  private final List<Setting> defaults = new ArrayList<>();
  private final List<Setting> overrides = new ArrayList<>();
  private Map<String, String> environment = System.getenv();
  private @Nullable Path file;
  private @Nullable String display;

  ConfigLoader() {}

  /** Reads this file, which must exist, in place of the working folder's. */
  public ConfigLoader file(Path file) {
    this.file = requireNonNull(file, "file");
    return this;
  }

  /**
   * Loads one of several displays: its {@code display.NAME.KEY} values outrank the shared ones.
   *
   * @param name letters and digits
   */
  public ConfigLoader display(String name) {
    if (!requireNonNull(name, "name").matches("[A-Za-z0-9]+")) {
      throw new ConfigException(
          "The display name " + Quoted.of(name) + " may hold only letters and digits.");
    }
    this.display = ConfigKey.normalize(name);
    return this;
  }

  /** Reads these variables in place of the process's own, for tests. */
  ConfigLoader environment(Map<String, String> variables) {
    this.environment = Map.copyOf(variables);
    return this;
  }

  /** Gives a key the application's own default, which every other layer outranks. */
  public ConfigLoader setDefault(String key, String value) {
    defaults.add(setting(key, value, Settings.DEFAULT));
    return this;
  }

  /**
   * Adds a value that outranks every other layer.
   *
   * @param source what messages should call its origin, such as {@code --set}
   */
  public ConfigLoader set(String key, String value, String source) {
    overrides.add(setting(key, value, source));
    return this;
  }

  /**
   * Adds values that outrank every other layer, as Spring or a YAML parser gives them. Keys are
   * spelled as in a file, with or without {@code lcd.} before them, or nested in further maps. A
   * value may be text, a number, a boolean or a list; null restores the default.
   *
   * @param source what messages should call their origin, such as {@code application.yml}
   */
  public ConfigLoader setAll(Map<?, ?> values, String source) {
    overrides.addAll(
        MapSettings.read(requireNonNull(values, "values"), requireNonNull(source, "source")));
    return this;
  }

  private static Setting setting(String key, String value, String source) {
    return new Setting(
        requireNonNull(key, "key"),
        requireNonNull(value, "value"),
        requireNonNull(source, "source"));
  }

  /**
   * Returns the configuration.
   *
   * @throws ConfigException if a file cannot be read, or a key or value is wrong
   */
  public LcdConfig load() {
    Layers layers = new Layers();
    defaults.forEach(layers);
    try {
      readClassPathFile(layers);
      readUserFile(layers);
    } catch (FileException | IOException e) {
      throw new ConfigException(String.valueOf(e.getMessage()), e);
    }
    ambient(environment, "environment variable ").forEach(layers);
    ambient(systemProperties(), "system property ").forEach(layers);
    overrides.forEach(layers);
    return LcdConfig.of(layers.merged());
  }

  /** Takes settings from the lowest rank up, and keeps the last for each key. */
  private final class Layers implements Consumer<Setting> {
    private final Settings settings = new Settings();
    private final Map<String, Setting> own = new LinkedHashMap<>();
    private final Set<String> names = new TreeSet<>();

    @Override
    public void accept(Setting setting) {
      String key = withoutPrefix(setting.key());
      String bare = withoutName(key);
      String canonical = ConfigKey.canonical(bare);
      if (canonical == null) {
        throw ConfigKey.unknown(
            bare.equals(ConfigKey.normalize(setting.key())) ? setting.key() : bare,
            setting.source());
      }
      if (bare.equals(key)) {
        settings.put(key, setting.value(), setting.source());
        return;
      }
      String name = key.substring(NAMED.length(), key.length() - bare.length() - 1);
      names.add(name);
      if (name.equals(display)) {
        own.put(canonical, setting);
      }
    }

    Settings merged() {
      if (display != null && own.isEmpty()) {
        throw new ConfigException(
            "No display is named '"
                + display
                + "'. Add a key such as display."
                + display
                + ".size=16x2."
                + (names.isEmpty() ? "" : " " + Spelling.advice(display, names)));
      }
      for (Map.Entry<String, Setting> each : own.entrySet()) {
        settings.put(each.getKey(), each.getValue().value(), each.getValue().source());
      }
      return settings;
    }
  }

  /** Returns the key that is meant, for whichever display, or null if there is none. */
  static @Nullable String keyIn(String typed) {
    return ConfigKey.canonical(withoutName(withoutPrefix(typed)));
  }

  private static String withoutPrefix(String typed) {
    String key = ConfigKey.normalize(typed);
    return key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : key;
  }

  private static String withoutName(String key) {
    return key.startsWith(NAMED) ? key.substring(key.indexOf('.', NAMED.length()) + 1) : key;
  }

  private static void readClassPathFile(Layers layers) throws IOException {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context != null ? context : ClassLoader.getSystemClassLoader();
    try (InputStream in = loader.getResourceAsStream(FILE_NAME)) {
      if (in != null) {
        PropertiesFile.parse(TextFile.read("classpath:" + FILE_NAME, in), layers);
      }
    }
  }

  private void readUserFile(Layers layers) {
    Path path = file;
    String variable = environment.getOrDefault("LCD_CONFIG", "");
    String named = System.getProperty(PREFIX + FILE_KEY, variable);
    if (path == null && !named.isBlank()) {
      Setting setting =
          new Setting(
              FILE_KEY,
              named,
              named.equals(variable)
                  ? "environment variable LCD_CONFIG"
                  : "system property lcd.config");
      path = Values.path(setting);
      if (!Files.exists(path)) {
        throw setting.reject("there is no such file. Correct the path or unset it.");
      }
    }
    if (path == null) {
      path = Path.of(FILE_NAME);
      if (!Files.exists(path)) {
        return;
      }
    }
    Path found = path;
    PropertiesFile.parse(
        TextFile.read(found), setting -> layers.accept(withFileBeside(found, setting)));
  }

  /** A ROM table or a font belongs with the file that names it, wherever the program is started. */
  private static Setting withFileBeside(Path file, Setting setting) {
    String key = keyIn(setting.key());
    boolean namesFile =
        ConfigKey.TEXT_FONT.spelling.equals(key)
            || (ConfigKey.ROM.spelling.equals(key) && Values.bundledRom(setting.value()) == null);
    if (!namesFile || setting.value().isBlank()) {
      return setting;
    }
    Path beside = file.resolveSibling(Values.path(setting));
    return Files.exists(beside)
        ? new Setting(setting.key(), beside.toString(), setting.source())
        : setting;
  }

  private static Map<String, String> systemProperties() {
    Map<String, String> properties = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      properties.put(name, System.getProperty(name, ""));
    }
    return properties;
  }

  /**
   * Variables are shared with other programs, so one that is nothing like a key is passed over with
   * a warning. A near miss is kept, to be refused as a misspelling.
   */
  private static List<Setting> ambient(Map<String, String> variables, String kind) {
    List<Setting> settings = new ArrayList<>();
    for (Map.Entry<String, String> variable : new TreeMap<>(variables).entrySet()) {
      String name = variable.getKey();
      String key = withoutName(withoutPrefix(name));
      if (!ConfigKey.normalize(name).startsWith(PREFIX)
          || key.equals(FILE_KEY)
          || variable.getValue().isBlank()) {
        continue;
      }
      if (ConfigKey.canonical(key) != null
          || Spelling.nearest(key, ConfigKey.spellings()).isPresent()) {
        settings.add(new Setting(name, variable.getValue(), kind + Quoted.visible(name)));
      } else {
        Warnings.log("Ignoring " + kind + Quoted.of(name) + ": lcdkit has no such key.");
      }
    }
    return settings;
  }
}
