package dev.lcdkit.examples.cli.common;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.ConfigLoader;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes, before or after its name. */
public final class ConfigOptions {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read this file in place of lcd.properties.")
  private @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set a configuration key. May be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--display", paramLabel = "NAME", description = "Use the display.NAME.* keys.")
  private @Nullable String display;

  @Option(names = "--verbose", description = "Show stack traces and other libraries' logs.")
  private boolean verbose;

  /** Returns the configuration, with the options before the command's name and then its own. */
  public LcdConfig load() {
    return load(Map.of());
  }

  /** As {@link #load()}, where this command has other defaults for some keys. */
  public LcdConfig load(Map<String, String> defaults) {
    ConfigLoader loader = loader();
    defaults.forEach(loader::setDefault);
    return loader.load();
  }

  /** Returns a loader that holds these options, for a command that overrides some keys. */
  public ConfigLoader loader() {
    ConfigLoader loader = LcdConfig.loader();
    for (ConfigOptions options : along(requireNonNull(command))) {
      options.applyTo(loader);
    }
    return loader;
  }

  /** Tells whether --verbose was given, before or after the command's name. */
  public static boolean isVerbose(CommandLine command) {
    return along(command.getCommandSpec()).stream().anyMatch(options -> options.verbose);
  }

  private void applyTo(ConfigLoader loader) {
    if (file != null) {
      loader.file(file);
    }
    if (display != null) {
      loader.display(display);
    }
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new ConfigException(
            "--set '"
                + setting
                + "' has no value. Write --set KEY=VALUE, such as --set size=20x4.");
      }
      loader.set(parts[0], parts[1], "--set");
    }
  }

  private static List<ConfigOptions> along(CommandSpec command) {
    List<ConfigOptions> found =
        command.parent() == null ? new ArrayList<>() : along(command.parent());
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof ConfigOptions options) {
        found.add(options);
      }
    }
    return found;
  }
}
