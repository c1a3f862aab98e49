package dev.lcdkit.config;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.internal.files.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
    this.file = file;
    return this;
  }

  /**
   * Loads one of several displays: its {@code display.NAME.KEY} values outrank the shared ones.
   *
   * @param name letters and digits
   */
  public ConfigLoader display(String name) {
    if (!name.matches("[A-Za-z0-9]+")) {
      throw new ConfigException(
          "The display name " + Quoted.of(name) + " may hold only letters and digits.");
    }
    this.display = Key.normalize(name);
    return this;
  }

  /** Reads these variables in place of the process's own, for tests. */
  ConfigLoader environment(Map<String, String> variables) {
    this.environment = Map.copyOf(variables);
    return this;
  }

  /** Gives a key the application's own default, which every other layer outranks. */
  public ConfigLoader setDefault(String key, String value) {
    defaults.add(new Setting(key, value, Settings.DEFAULT));
    return this;
  }

  /**
   * Adds a value that outranks every other layer.
   *
   * @param source what messages should call its origin, such as {@code --set}
   */
  public ConfigLoader set(String key, String value, String source) {
    overrides.add(new Setting(key, value, source));
    return this;
  }

  /**
   * Returns the configuration.
   *
   * @throws ConfigException if a file cannot be read, or a key or value is wrong
   */
  public LcdConfig load() {
    List<Setting> layers = new ArrayList<>(defaults);
    try {
      layers.addAll(classPathFile());
      layers.addAll(userFile());
    } catch (FileException | IOException e) {
      throw new ConfigException(String.valueOf(e.getMessage()), e);
    }
    layers.addAll(ambient(environment, "environment variable "));
    layers.addAll(ambient(systemProperties(), "system property "));
    layers.addAll(overrides);
    return LcdConfig.of(select(layers));
  }

  private Settings select(List<Setting> layers) {
    Settings settings = new Settings();
    List<Setting> own = new ArrayList<>();
    Set<String> names = new TreeSet<>();
    for (Setting setting : layers) {
      String key = withoutPrefix(setting.key());
      String bare = withoutName(key);
      if (Key.canonical(bare) == null) {
        throw Key.unknown(
            bare.equals(Key.normalize(setting.key())) ? setting.key() : bare, setting.source());
      }
      if (bare.equals(key)) {
        settings.put(key, setting.value(), setting.source());
        continue;
      }
      String name = key.substring(NAMED.length(), key.length() - bare.length() - 1);
      names.add(name);
      if (name.equals(display)) {
        own.add(new Setting(bare, setting.value(), setting.source()));
      }
    }
    if (display != null && own.isEmpty()) {
      throw new ConfigException(
          "No display is named '"
              + display
              + "'. Add a key such as display."
              + display
              + ".size=16x2."
              + (names.isEmpty() ? "" : " " + Spelling.advice(display, names)));
    }
    for (Setting setting : own) {
      settings.put(setting.key(), setting.value(), setting.source());
    }
    return settings;
  }

  private static String withoutPrefix(String typed) {
    String key = Key.normalize(typed);
    return key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : key;
  }

  private static String withoutName(String key) {
    return key.startsWith(NAMED) ? key.substring(key.indexOf('.', NAMED.length()) + 1) : key;
  }

  private static List<Setting> classPathFile() throws IOException {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context != null ? context : ClassLoader.getSystemClassLoader();
    try (InputStream in = loader.getResourceAsStream(FILE_NAME)) {
      return in == null
          ? List.of()
          : PropertiesFile.parse(TextFile.read("classpath:" + FILE_NAME, in));
    }
  }

  private List<Setting> userFile() {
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
        return List.of();
      }
    }
    List<Setting> settings = new ArrayList<>();
    for (Setting setting : PropertiesFile.parse(TextFile.read(path))) {
      settings.add(withRomBeside(path, setting));
    }
    return settings;
  }

  /** A ROM table belongs with the file that names it, wherever the program is started. */
  private static Setting withRomBeside(Path file, Setting setting) {
    boolean rom = withoutName(withoutPrefix(setting.key())).equals(Key.ROM.spelling);
    if (!rom || setting.value().isBlank() || Values.bundledRom(setting.value()) != null) {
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
      if (!Key.normalize(name).startsWith(PREFIX)
          || key.equals(FILE_KEY)
          || variable.getValue().isBlank()) {
        continue;
      }
      if (Key.canonical(key) != null || Spelling.nearest(key, Key.spellings()).isPresent()) {
        settings.add(new Setting(name, variable.getValue(), kind + name));
      } else {
        System.getLogger("dev.lcdkit")
            .log(Level.WARNING, "Ignoring " + kind + Quoted.of(name) + ": lcdkit has no such key.");
      }
    }
    return settings;
  }
}
