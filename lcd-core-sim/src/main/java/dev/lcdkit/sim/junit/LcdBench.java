package dev.lcdkit.sim.junit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Display;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.internal.clock.FailureKeeper;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.state.Violation;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes emulated modules for one test, checked for violations and closed after it. Take it as a
 * parameter of an {@link LcdTest} that needs a second display, or settings known only at run time.
 */
public final class LcdBench {
  private final List<String> sharedSettings;
  private final List<Emulator> emulators = new CopyOnWriteArrayList<>();
  private final List<Display> displays = new CopyOnWriteArrayList<>();
  private @Nullable Emulator own;
  private @Nullable CharacterDisplay ownDisplay;

  LcdBench(List<String> sharedSettings) {
    this.sharedSettings = sharedSettings;
  }

  /**
   * Returns a module that has just been powered and that no driver has touched.
   *
   * @param settings each {@code key=value}, applied after the annotation's
   */
  public Emulator emulator(String... settings) {
    requireNonNull(settings, "settings");
    LcdConfig.Builder config = LcdConfig.builder();
    for (String setting :
        Stream.concat(sharedSettings.stream(), Arrays.stream(settings)).toList()) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new ConfigException(
            "The test's setting '"
                + setting
                + "' has no value. Write key=value, such as size=20x4.");
      }
      if (setting.startsWith("display.")) {
        throw new ConfigException(
            "The test's setting '"
                + setting
                + "' names a display. For several displays take an LcdBench, and open each with its own settings.");
      }
      config.set(parts[0], parts[1]);
    }
    Emulator emulator = Emulator.create(config.build());
    emulators.add(emulator);
    return emulator;
  }

  /** Returns an open display on a new module, which {@link Emulator#of} reaches. */
  public CharacterDisplay open(String... settings) {
    requireNonNull(settings, "settings");
    return open(emulator(settings));
  }

  /** As {@link #open(String...)}, with {@code size=128x64}. */
  public GraphicDisplay openGraphic(String... settings) {
    requireNonNull(settings, "settings");
    return dotsOf(
        open(
            Stream.concat(Stream.of("size=128x64"), Arrays.stream(settings))
                .toArray(String[]::new)));
  }

  private CharacterDisplay open(Emulator emulator) {
    CharacterDisplay display = Lcd.open(emulator.config(), emulator.backend());
    displays.add(display);
    return display;
  }

  Emulator ownEmulator() {
    if (own == null) {
      own = emulator();
    }
    return own;
  }

  CharacterDisplay ownDisplay() {
    if (ownDisplay == null) {
      ownDisplay = open(ownEmulator());
    }
    return ownDisplay;
  }

  static GraphicDisplay dotsOf(Display display) {
    return display
        .unwrap(GraphicDisplay.class)
        .orElseThrow(
            () ->
                display
                    .config()
                    .setting("size")
                    .reject(
                        "that is a character display. Write @LcdTest(\"size=128x64\"), or for a second display take an LcdBench and call openGraphic()."));
  }

  /** Closes the displays, fails if background work did, and returns every violation. */
  List<Violation> finish() {
    displays.forEach(Display::close);
    for (Emulator emulator : emulators) {
      if (emulator.clock() instanceof FailureKeeper clock && !clock.unreported().isEmpty()) {
        Throwable failure = clock.unreported().get(0);
        throw new AssertionError(
            "A widget or listener failed in the background: " + failure, failure);
      }
    }
    return emulators.stream()
        .flatMap(emulator -> emulator.snapshot().violations().stream())
        .toList();
  }
}
