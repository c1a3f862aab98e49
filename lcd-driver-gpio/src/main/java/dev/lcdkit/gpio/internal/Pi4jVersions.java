package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import dev.lcdkit.error.DeviceException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The versions of Pi4J's jars. When an application asks for a newer core, Maven keeps the plugins
 * that this module brings, and they fail later with errors that name no jar.
 */
public final class Pi4jVersions {
  private static final List<String> PLUGINS = List.of("pi4j-plugin-gpiod", "pi4j-plugin-linuxfs");

  static final Pi4jVersions LOADED = new Pi4jVersions(Pi4jVersions::onThePath);

  private final Optional<String> clash;

  /** Takes the version of each artifact that is present. */
  public Pi4jVersions(Function<String, Optional<String>> versionOf) {
    clash = versionOf.apply("pi4j-core").flatMap(core -> clashWith(core, versionOf));
  }

  /**
   * Opens a port, and names a clash in the error if that fails. If it works, as it may on another
   * plugin, the clash is a warning: the context's shutdown will still throw.
   */
  <T> T explaining(Supplier<T> opening) {
    if (clash.isEmpty()) {
      return opening.get();
    }
    try {
      T port = opening.get();
      System.getLogger("dev.lcdkit").log(Level.WARNING, clash.get());
      return port;
    } catch (DeviceException | LinkageError e) {
      throw new DeviceException(clash.get() + " Opening failed: " + e.getMessage(), e);
    }
  }

  private static Optional<String> clashWith(
      String core, Function<String, Optional<String>> versionOf) {
    List<String> strays =
        PLUGINS.stream()
            .flatMap(
                plugin ->
                    versionOf.apply(plugin).stream()
                        .filter(version -> !majorOf(version).equals(majorOf(core)))
                        .map(version -> plugin + " " + version))
            .toList();
    return strays.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Pi4J's versions clash: pi4j-core "
                + core
                + " is beside "
                + String.join(" and ", strays)
                + ". Exclude com.pi4j:* from the lcd-driver-gpio dependency, and add plugins of the core's version.");
  }

  private static String majorOf(String version) {
    return version.split("\\.", 2)[0];
  }

  private static Optional<String> onThePath(String artifact) {
    String name = "META-INF/maven/com.pi4j/" + artifact + "/pom.properties";
    try (InputStream in = Context.class.getClassLoader().getResourceAsStream(name)) {
      Properties pom = new Properties();
      if (in != null) {
        pom.load(in);
      }
      return Optional.ofNullable(pom.getProperty("version"));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
