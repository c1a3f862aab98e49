package dev.lcdkit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.event.Registration;
import dev.lcdkit.internal.display.OpenDisplay;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.spi.LcdClock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The methods of {@link Display}, for both kinds. */
abstract class AbstractDisplay {
  private static final int CONTRAST_LEVELS = 64;

  final OpenDisplay open;

  AbstractDisplay(OpenDisplay open) {
    this.open = open;
  }

  /** Returns a graphic module's text for its dots and the reverse; otherwise this. */
  abstract AbstractDisplay otherView();

  final Bus rawBus(int chip) {
    Bounds.checkIndex("controller", chip, open.chipCount());
    return open.rawBus(chip);
  }

  public LcdConfig config() {
    return open.config;
  }

  public LcdClock clock() {
    return open.ports().clock();
  }

  public Keys keys() {
    return open.keys();
  }

  public void setDisplayOn(boolean on) {
    open.updates.update(() -> open.contents.buffer().displayOn = on);
  }

  public void setBacklightOn(boolean on) {
    open.updates.update(() -> open.contents.buffer().backlightOn = on);
  }

  public void setContrast(int level) {
    Bounds.checkIndex("contrast", level, CONTRAST_LEVELS);
    open.updates.update(() -> open.contents.buffer().contrast = level);
  }

  public void setBacklightColor(Rgb color) {
    requireNonNull(color, "color");
    open.updates.update(() -> open.contents.buffer().backlightColor = color);
  }

  public void setBacklightBrightness(int percent) {
    if (percent < 0 || percent > 100) {
      throw new UsageException("A backlight cannot be at " + percent + "%. Give 0 to 100.");
    }
    open.updates.update(() -> open.contents.buffer().backlightBrightness = percent);
  }

  public Rgb backlightColor() {
    return open.updates.query(() -> open.contents.buffer().backlightColor);
  }

  public int backlightBrightness() {
    return open.updates.query(() -> open.contents.buffer().backlightBrightness);
  }

  public void recover() {
    open.recover();
  }

  public boolean flush() {
    return open.flush();
  }

  public boolean isConnected() {
    return open.connection.isConnected();
  }

  public Registration onConnectionChange(Consumer<? super Boolean> listener) {
    return open.connection.listen(requireNonNull(listener, "listener"));
  }

  public <T> Optional<T> unwrap(Class<T> type) {
    requireNonNull(type, "type");
    for (Object view : List.of(this, otherView(), open)) {
      if (type.isInstance(view)) {
        return Optional.of(type.cast(view));
      }
    }
    return open.ports().main().unwrap(type);
  }

  public boolean isOpen() {
    return open.updates.isOpen();
  }

  public void close() {
    open.close();
  }

  @Override
  public String toString() {
    return config().size() + " display on " + config().backend().orElse("");
  }
}
