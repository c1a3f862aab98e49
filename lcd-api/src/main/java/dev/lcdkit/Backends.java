package dev.lcdkit;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Setting;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.internal.display.OpenDisplay;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.spi.Backend;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeSet;

/** Finds the backends on the class path or the module path, and picks one. */
final class Backends {
  private static final Map<String, String> ARTIFACTS =
      Map.of(
          "sim",
          "lcd-core-sim",
          "terminal",
          "lcd-render-terminal",
          "window",
          "lcd-render-terminal",
          "gpio",
          "lcd-driver-gpio");

  private Backends() {}

  static Backend choose(LcdConfig config) {
    List<Backend> found = new ArrayList<>();
    try {
      for (Backend backend : ServiceLoader.load(Backend.class)) {
        found.add(backend);
      }
    } catch (ServiceConfigurationError | NoClassDefFoundError e) {
      throw new ConfigException(
          "A backend could not be loaded: "
              + e.getMessage()
              + ". Add its missing dependency, or remove its jar.",
          e);
    }
    return choose(config, found);
  }

  static Backend choose(LcdConfig config, List<Backend> found) {
    if (config.backend().isPresent()) {
      return named(config, config.backend().get(), found);
    }
    if (found.isEmpty()) {
      throw new ConfigException(
          "No backend was found. Add a dependency on dev.lcdkit:lcd-core-sim (emulator), lcd-render-terminal (live in a terminal or a window) or lcd-driver-gpio (Raspberry Pi).");
    }
    String name = found.size() == 1 ? found.get(0).name() : preferred(found);
    System.getLogger("dev.lcdkit")
        .log(
            Level.INFO,
            "No backend is configured; using "
                + name
                + ". Set backend in lcd.properties, or LCD_BACKEND, to choose."
                + (name.equals("sim")
                    ? " To see the display, choose window, which is in lcd-render-terminal."
                    : ""));
    return named(config, name, found);
  }

  /** Checks the backend's own keys, and returns the configuration with the backend's name in it. */
  private static LcdConfig configure(LcdConfig config, Backend backend) {
    String prefix = config.setting("backend." + backend.name()).key() + ".";
    for (Setting setting : config.settings()) {
      if (setting.key().startsWith(prefix)
          && backend.keys().stream().noneMatch(key -> config.setting(key).equals(setting))) {
        throw setting.reject(
            "backend "
                + backend.name()
                + " has no such key. "
                + (backend.keys().isEmpty()
                    ? "Remove it, or list it in Backend.keys()."
                    : Spelling.advice(setting.key(), new TreeSet<>(backend.keys()))));
      }
    }
    return backend.name().equals(config.backend().orElse(""))
        ? config
        : config.toBuilder().backend(backend.name()).build();
  }

  static OpenDisplay open(LcdConfig config, Backend backend) {
    try {
      return OpenDisplay.open(configure(config, backend), backend);
    } catch (NoClassDefFoundError e) {
      throw new ConfigException(
          "Backend "
              + backend.name()
              + " needs the class "
              + e.getMessage()
              + ", which is missing. Check that none of its dependencies, such as lcd-core-sim, is limited to test scope.",
          e);
    }
  }

  private static String preferred(List<Backend> found) {
    for (String name : List.of("terminal", "sim")) {
      for (Backend backend : found) {
        if (backend.name().equals(name) && backend.isAvailable()) {
          return name;
        }
      }
    }
    throw new ConfigException(
        "Several backends were found, and none is configured. Set backend to one of: "
            + String.join(", ", namesOf(found))
            + ".");
  }

  private static Backend named(LcdConfig config, String name, List<Backend> found) {
    List<Backend> matches = new ArrayList<>();
    for (Backend backend : found) {
      if (backend.name().equalsIgnoreCase(name)) {
        matches.add(backend);
      }
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    Setting setting = config.setting("backend");
    if (!matches.isEmpty()) {
      throw setting.reject(
          "several backends are called "
              + name
              + ": "
              + matches.stream().map(each -> each.getClass().getName()).collect(joining(", "))
              + ". Remove all but one jar.");
    }
    String cure =
        ARTIFACTS.containsKey(name)
            ? "Add a dependency on dev.lcdkit:" + ARTIFACTS.get(name) + ". "
            : "";
    throw setting.reject(
        "no such backend was found. "
            + cure
            + (found.isEmpty() ? "There are none at all." : Spelling.advice(name, namesOf(found))));
  }

  private static List<String> namesOf(List<Backend> backends) {
    return backends.stream().map(Backend::name).sorted().toList();
  }
}
