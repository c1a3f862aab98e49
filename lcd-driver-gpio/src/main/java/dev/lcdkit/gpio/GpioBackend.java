package dev.lcdkit.gpio;

import static java.util.Objects.requireNonNull;

import com.pi4j.context.Context;
import dev.lcdkit.gpio.internal.Pi4jBackend;
import dev.lcdkit.spi.Backend;

/**
 * Puts a display on your application's Pi4J context. Use it whenever the application uses Pi4J
 * itself; otherwise {@code backend=gpio} in the configuration is all that is needed.
 *
 * <pre>{@code
 * Context pi4j = Pi4J.newAutoContext();
 * try (CharacterDisplay lcd = Lcd.open(LcdConfig.load(), GpioBackend.using(pi4j))) {
 *   lcd.setLine(0, "Hello");
 * }
 * pi4j.shutdown();
 * }</pre>
 */
public final class GpioBackend {
  private GpioBackend() {}

  /**
   * Returns a backend for {@code Lcd.open} that takes whichever providers the context has, mocks
   * included. A display removes only its own pins and devices, and never shuts the context down.
   * Shutting the context down closes its displays first.
   */
  public static Backend using(Context context) {
    requireNonNull(context, "context");
    return new Pi4jBackend(context);
  }
}
