package dev.lcdkit.examples.cli.common;

import dev.lcdkit.Display;
import dev.lcdkit.config.LcdConfig;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that presses keys on the emulator. */
public final class KeysOption {
  @Option(
      names = "--keys",
      paramLabel = "KEY,...",
      description =
          "Press these on the emulator: up, down, left, right, select, back, cw, ccw. "
              + "down*3 presses thrice, select:1s holds, wait:5s pauses.")
  private @Nullable String keys;

  /**
   * Returns the script, if one was given, to {@link KeyScript#start} on a {@link Display} with this
   * configuration. One that could not be played is refused here, before anything is shown.
   */
  public Optional<KeyScript> script(LcdConfig config) {
    if (keys == null) {
      return Optional.empty();
    }
    if (config.backend().orElse("").equals("gpio")) {
      throw config
          .setting("backend")
          .reject("--keys presses an emulator's keys. Add --set backend=sim.");
    }
    return Optional.of(new KeyScript(KeyStroke.parseAll(keys, config.keyWiring())));
  }
}
