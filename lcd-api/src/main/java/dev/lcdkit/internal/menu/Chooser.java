package dev.lcdkit.internal.menu;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.text.Text;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A panel that shows one list, and closes when the user chooses from it or backs out. */
public final class Chooser implements AutoCloseable {
  private final PanelRun run;
  private volatile @Nullable String chosen;

  /** Shows the list, under its title if that is not empty and there are two rows. */
  public Chooser(CharacterDisplay lcd, String title, List<String> items) {
    if (!new Controls(lcd.keys().available()).canWorkAMenu()) {
      throw new ConfigException(PanelRun.KEYS_NEEDED);
    }
    run = new PanelRun(lcd);
    List<MenuItem> rows =
        items.stream().map(item -> MenuItems.action(item, () -> choose(item))).toList();
    run.change(
        layers -> {
          layers.setMenu(new ItemList(Text.of(title), 2, rows));
          layers.setIdleTimeout(0);
          layers.onExit(this::close);
        });
    run.start();
  }

  private void choose(String item) {
    chosen = item;
    close();
  }

  public boolean isOpen() {
    return run.isOpen();
  }

  public Optional<String> chosen() {
    return Optional.ofNullable(chosen);
  }

  @Override
  public void close() {
    run.close();
  }
}
