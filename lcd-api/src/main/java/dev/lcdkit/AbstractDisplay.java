package dev.lcdkit;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.display.OpenDisplay;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.LcdClock;
import java.util.List;
import java.util.Optional;

/** The methods of {@link Display}, for both kinds. */
abstract class AbstractDisplay {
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

  public void recover() {
    open.recover();
  }

  public <T> Optional<T> unwrap(Class<T> type) {
    for (AbstractDisplay view : List.of(this, otherView())) {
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
