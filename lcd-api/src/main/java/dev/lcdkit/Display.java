package dev.lcdkit;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.event.Registration;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.spi.LcdClock;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What character and graphic displays share. Use it for code that serves both, such as an animation
 * loop.
 *
 * <p>Every method may be called from any thread, and each is one atomic update that is on the glass
 * when it returns. If the device fails, the call throws {@link DeviceException}, the display keeps
 * what was written, and the next update heals the screen.
 *
 * <p>With {@code updates=background} a call returns at once, and a daemon thread sends the newest
 * picture. No update then throws for a missing device: see {@link #isConnected()}.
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
   * Sets the colour that the backlight has while it is on. One that cannot show it does the nearest
   * thing: {@code config().backlight()} tells what it can do.
   */
  void setBacklightColor(Rgb color);

  /**
   * Sets the brightness that the backlight has while it is on. One that cannot dim is dark at 0,
   * and otherwise at full.
   *
   * @param percent 0 to 100, of the LEDs' full power
   */
  void setBacklightBrightness(int percent);

  /** Returns the backlight's colour as it was asked for, whatever the backlight makes of it. */
  Rgb backlightColor();

  /** Returns the backlight's brightness as it was asked for, in per cent. */
  int backlightBrightness();

  /**
   * Sets the contrast, if the controller has such a setting: {@link LcdConfig#contrast()} tells.
   *
   * @param level 0, the palest, to 63
   */
  void setContrast(int level);

  /**
   * Heals a garbled screen: restores the bus, the modes and everything written, without clearing or
   * blanking. With {@code read=true}, memory is read first and only what is wrong is rewritten.
   */
  void recover();

  /**
   * Waits until the glass shows all that was written, for five seconds at most. If the device had
   * failed, it is tried once more. With {@code updates=immediate} there is otherwise nothing to
   * wait for.
   *
   * @return false if the device is missing, or the time ran out
   */
  boolean flush();

  /**
   * Tells whether the device answered when it was last used. Only I2C answers, so on plain pins a
   * missing module goes unnoticed unless {@code read=true}.
   */
  boolean isConnected();

  /**
   * Tells a listener the new value of {@link #isConnected()} each time that it changes. Listeners
   * run in order and off the display's lock, as those of {@link Keys} do.
   */
  Registration onConnectionChange(Consumer<? super Boolean> listener);

  /**
   * Returns what stands behind this display, if it is of the given type: the backend's emulator, or
   * the {@link GraphicDisplay} under 21x8 characters.
   */
  <T> Optional<T> unwrap(Class<T> type);

  /** Tells whether the display still takes updates. */
  boolean isOpen();

  /**
   * Flushes, does what {@code on-close} says and releases the pins. A second call does nothing.
   * From within a painter or a widget, it takes effect after that update. Unless {@code
   * on-close=keep}, the JVM's shutdown closes a display that is still open, and later calls are
   * then ignored.
   */
  @Override
  void close();
}
