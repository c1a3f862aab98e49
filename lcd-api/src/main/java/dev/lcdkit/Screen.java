package dev.lcdkit;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.keys.Keypad;
import dev.lcdkit.internal.panel.Panel;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Display}, for both kinds. */
abstract class Screen {
  final Session session;

  Screen(Session session) {
    this.session = session;
  }

  /** Returns a graphic module's text for its dots and the reverse; otherwise this. */
  abstract Screen otherView();

  public LcdConfig config() {
    return session.config;
  }

  public LcdClock clock() {
    return session.link.clock();
  }

  private @Nullable Keypad keypad;

  public synchronized Keys keys() {
    if (keypad == null) {
      keypad =
          new Keypad(
              config().keyWiring(),
              clock(),
              unwrap(InputPort.class).orElse(null),
              () -> -1,
              task -> clock().schedule(clock().nanos(), task));
    }
    return keypad.keys();
  }

  public void setDisplayOn(boolean on) {
    session.update(() -> session.panel.picture.displayOn = on);
  }

  public void setBacklightOn(boolean on) {
    session.update(() -> session.panel.picture.backlightOn = on);
  }

  public void recover() {
    session.runAlone("recover", () -> session.panel.heal(Panel.Settle.POWER_ON));
  }

  public <T> Optional<T> unwrap(Class<T> type) {
    for (Screen view : List.of(this, otherView())) {
      if (type.isInstance(view)) {
        return Optional.of(type.cast(view));
      }
    }
    return session.link.port().unwrap(type);
  }

  public boolean isOpen() {
    return session.isOpen();
  }

  public void close() {
    if (keypad != null) {
      keypad.close();
    }
    session.close();
  }

  @Override
  public String toString() {
    return config().size() + " display on " + config().backend().orElse("");
  }
}
