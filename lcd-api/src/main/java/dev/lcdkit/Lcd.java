package dev.lcdkit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.internal.display.OpenDisplay;
import dev.lcdkit.internal.display.buffer.DotBuffer;
import dev.lcdkit.spi.Backend;

/**
 * Opens displays.
 *
 * <pre>{@code
 * try (CharacterDisplay lcd = Lcd.open()) {
 *   lcd.setLine(0, "Temp 21.5°C");
 * }
 * }</pre>
 *
 * <p>The configuration alone decides whether that runs on the emulator, in a terminal or on a
 * Raspberry Pi: see {@link LcdConfig}. Each method throws {@link ConfigException} before any pin
 * moves, or {@link DeviceException} having released what it took.
 */
public final class Lcd {
  private Lcd() {}

  /** Opens the display that {@link LcdConfig#load()} describes. A 128x64 gives 21x8 characters. */
  public static CharacterDisplay open() {
    return open(LcdConfig.load());
  }

  /** Opens a display on the backend that the configuration names, or else on the one that suits. */
  public static CharacterDisplay open(LcdConfig config) {
    requireNonNull(config, "config");
    return open(config, Backends.choose(config));
  }

  /** Opens a display on a backend that you made, whatever the {@code backend} key says. */
  public static CharacterDisplay open(LcdConfig config, Backend backend) {
    requireNonNull(config, "config");
    requireNonNull(backend, "backend");
    OpenDisplay open = Backends.open(config, backend);
    return open.contents instanceof DotBuffer dots
        ? new DefaultGraphicDisplay(open, dots).text()
        : new DefaultCharacterDisplay(open, null);
  }

  /** Opens the graphic display that {@link LcdConfig#load()} describes. */
  public static GraphicDisplay openGraphic() {
    return openGraphic(LcdConfig.load());
  }

  /** As {@link #open(LcdConfig)}, for a graphic size. */
  public static GraphicDisplay openGraphic(LcdConfig config) {
    requireNonNull(config, "config");
    return openGraphic(config, Backends.choose(config));
  }

  /** As {@link #open(LcdConfig, Backend)}, for a graphic size. */
  public static GraphicDisplay openGraphic(LcdConfig config, Backend backend) {
    requireNonNull(config, "config");
    requireNonNull(backend, "backend");
    if (!config.size().isGraphic()) {
      throw config
          .setting("size")
          .reject("that is a character display, which cannot draw dots. Set size=128x64.");
    }
    return open(config, backend).unwrap(GraphicDisplay.class).orElseThrow();
  }
}
