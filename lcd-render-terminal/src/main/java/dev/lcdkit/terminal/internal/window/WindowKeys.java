package dev.lcdkit.terminal.internal.window;

import static java.util.Map.entry;

import dev.lcdkit.keys.Key;
import dev.lcdkit.terminal.internal.pane.Pane;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The window's keyboard: shortcuts, and the keys of every display that is shown. */
final class WindowKeys implements KeyListener, FocusListener {
  private static final Map<Integer, Key> KEYS =
      Map.ofEntries(
          entry(KeyEvent.VK_UP, Key.UP),
          entry(KeyEvent.VK_DOWN, Key.DOWN),
          entry(KeyEvent.VK_LEFT, Key.LEFT),
          entry(KeyEvent.VK_RIGHT, Key.RIGHT),
          entry(KeyEvent.VK_KP_UP, Key.UP),
          entry(KeyEvent.VK_KP_DOWN, Key.DOWN),
          entry(KeyEvent.VK_KP_LEFT, Key.LEFT),
          entry(KeyEvent.VK_KP_RIGHT, Key.RIGHT),
          entry(KeyEvent.VK_ENTER, Key.SELECT),
          entry(KeyEvent.VK_ESCAPE, Key.BACK),
          entry(KeyEvent.VK_BACK_SPACE, Key.BACK),
          entry(KeyEvent.VK_PAGE_UP, Key.COUNTERCLOCKWISE),
          entry(KeyEvent.VK_PAGE_DOWN, Key.CLOCKWISE));

  private final Map<Pane, ModulePanel> panels;
  private final Consumer<Character> onShortcut;

  WindowKeys(Map<Pane, ModulePanel> panels, Consumer<Character> onShortcut) {
    this.panels = panels;
    this.onShortcut = onShortcut;
  }

  @Override
  public void keyTyped(KeyEvent event) {
    onShortcut.accept(event.getKeyChar());
  }

  @Override
  public void keyPressed(KeyEvent event) {
    send(event, ButtonRow::hold);
  }

  @Override
  public void keyReleased(KeyEvent event) {
    send(event, ButtonRow::release);
  }

  @Override
  public void focusGained(FocusEvent event) {}

  /** The release of a key that is down now will go to another window. */
  @Override
  public void focusLost(FocusEvent event) {
    for (Key key : Set.copyOf(KEYS.values())) {
      panels.values().forEach(panel -> panel.buttons().release(key));
    }
  }

  private void send(KeyEvent event, BiConsumer<ButtonRow, Key> action) {
    Key key = KEYS.get(event.getKeyCode());
    if (key != null) {
      panels.values().forEach(panel -> action.accept(panel.buttons(), key));
    }
  }
}
