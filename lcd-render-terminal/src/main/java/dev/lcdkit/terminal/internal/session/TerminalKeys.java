package dev.lcdkit.terminal.internal.session;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import dev.lcdkit.keys.Key;
import dev.lcdkit.terminal.internal.pane.Pane;
import java.util.List;
import java.util.Map;

/** Which of a terminal's keys are the display's. */
final class TerminalKeys {
  private static final Map<KeyType, Key> KEYS =
      Map.of(
          KeyType.ArrowUp, Key.UP,
          KeyType.ArrowDown, Key.DOWN,
          KeyType.ArrowLeft, Key.LEFT,
          KeyType.ArrowRight, Key.RIGHT,
          KeyType.Enter, Key.SELECT,
          KeyType.Escape, Key.BACK,
          KeyType.Backspace, Key.BACK,
          KeyType.PageUp, Key.COUNTERCLOCKWISE,
          KeyType.PageDown, Key.CLOCKWISE);

  private TerminalKeys() {}

  static void type(KeyStroke stroke, List<Pane> panes) {
    Key key = KEYS.get(stroke.getKeyType());
    if (key != null) {
      panes.forEach(pane -> pane.keys().type(key));
    } else if (stroke.getKeyType() == KeyType.Home) {
      panes.forEach(pane -> pane.keys().typeLongSelect());
    }
  }
}
