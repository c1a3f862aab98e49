package dev.lcdkit;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.LcdClock;
import java.util.Optional;

/**
 * What character and graphic displays share. Use it for code that serves both, such as an animation
 * loop.
 *
 * <p>Every method may be called from any thread, and each is one atomic update that is on the glass
 * when it returns. If the device fails, the call throws {@link DeviceException}, the display keeps
 * what was written, and the next update heals the screen.
 */
public sealed interface Display extends AutoCloseable permits CharacterDisplay, GraphicDisplay {

  /** Returns the configuration, with the backend that was chosen. */
  LcdConfig config();

  /** Returns the backend's clock, by which to pace the program. */
  LcdClock clock();

  /** Returns the buttons and the encoder. Nothing is polled until this is first called. */
  Keys keys();

  /** Shows or blanks the glass. What was written is kept. */
  void setDisplayOn(boolean on);

  /** Lights or darkens the backlight, if it is wired. */
  void setBacklightOn(boolean on);

  /**
   * Heals a garbled screen: restores the bus, the modes and everything written, without clearing or
   * blanking. With {@code read=true}, memory is read first and only what is wrong is rewritten.
   */
  void recover();

  /**
   * Returns what stands behind this display, if it is of the given type: the backend's emulator, or
   * the {@link GraphicDisplay} under 21x8 characters.
   */
  <T> Optional<T> unwrap(Class<T> type);

  /** Tells whether the display still takes updates. */
  boolean isOpen();

  /**
   * Does what {@code on-close} says and releases the pins. A second call does nothing. From within
   * a painter or a widget, it takes effect after that update.
   */
  @Override
  void close();
}
