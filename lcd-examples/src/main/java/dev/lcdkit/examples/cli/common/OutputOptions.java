package dev.lcdkit.examples.cli.common;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for the emulated glass in another form. */
public final class OutputOptions {
  @Option(names = "--json", description = "End by printing one JSON object in place of the glass.")
  boolean json;

  @Option(names = "--png", paramLabel = "FILE", description = "Save the last screen as a picture.")
  @Nullable Path png;

  @Option(names = "--gif", paramLabel = "FILE", description = "Save the whole run as an animation.")
  @Nullable Path gif;

  /** Tells whether standard output is reserved for the JSON object. */
  public boolean json() {
    return json;
  }

  /** Tells whether the glass is wanted in any form. */
  public boolean wantsGlass() {
    return json || png != null || gif != null;
  }

  /**
   * Refuses what cannot be delivered, before anything is shown. Returns the configuration to open,
   * which is on {@code sim} if no backend is named and a file or JSON is wanted.
   */
  public LcdConfig check(LcdConfig config) {
    checkFolder("--png", png);
    checkFolder("--gif", gif);
    if (!wantsGlass()) {
      return config;
    }
    if (!List.of("sim", "terminal", "window").contains(config.backend().orElse("sim"))) {
      throw config
          .setting("backend")
          .reject("--json, --png and --gif show an emulator's glass. Add --set backend=sim.");
    }
    return config.backend().isPresent() ? config : config.toBuilder().backend("sim").build();
  }

  private static void checkFolder(String option, @Nullable Path file) {
    Path folder = file == null ? null : file.toAbsolutePath().getParent();
    if (file != null
        && (folder == null
            || !Files.isDirectory(folder)
            || !Files.isWritable(folder)
            || Files.isDirectory(file))) {
      throw new UsageException(
          option
              + " '"
              + file
              + "' cannot be written. Name a file in a folder that exists and that you may write to.");
    }
  }
}
