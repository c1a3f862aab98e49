package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.keys.Key;
import dev.lcdkit.terminal.internal.pane.DeskKeys;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingConstants;

/** The buttons under a module. Each is down for as long as the mouse or its key is. */
final class ButtonRow {
  private static final int GAP = 3;
  private static final int HEIGHT = 32;
  private static final int NARROWEST = 40;

  /** The word stands in where the font lacks the sign. */
  private record Cap(Key key, String sign, String word) {}

  private static final List<Cap> CAPS =
      List.of(
          new Cap(Key.BACK, "Back", "Back"),
          new Cap(Key.LEFT, "◀", "Left"),
          new Cap(Key.UP, "▲", "Up"),
          new Cap(Key.DOWN, "▼", "Down"),
          new Cap(Key.RIGHT, "▶", "Right"),
          new Cap(Key.SELECT, "Select", "Select"),
          new Cap(Key.COUNTERCLOCKWISE, "↺", "Turn -"),
          new Cap(Key.CLOCKWISE, "↻", "Turn +"));

  private final DeskKeys keys;
  private final Box row = Box.createHorizontalBox();
  private final Map<Key, JLabel> buttons = new EnumMap<>(Key.class);

  ButtonRow(DeskKeys keys) {
    this.keys = keys;
    row.setAlignmentX(JComponent.CENTER_ALIGNMENT);
  }

  JComponent component() {
    return row;
  }

  /** Adds the buttons once the program reads them. */
  void update() {
    List<Cap> caps = CAPS.stream().filter(cap -> keys.shown().contains(cap.key())).toList();
    if (buttons.isEmpty() && !caps.isEmpty()) {
      row.setBorder(BorderFactory.createEmptyBorder(0, 0, 2 * GAP, 0));
      caps.forEach(this::add);
      row.revalidate();
    }
  }

  void hold(Key key) {
    keys.hold(key);
    shade(key);
  }

  void release(Key key) {
    keys.release(key);
    shade(key);
  }

  private void shade(Key key) {
    JLabel button = buttons.get(key);
    if (button != null) {
      button.setBackground(keys.isHeld(key) ? Theme.BUTTON_DOWN : Theme.BUTTON);
    }
  }

  private void add(Cap cap) {
    String text = Theme.BOLD.canDisplayUpTo(cap.sign()) < 0 ? cap.sign() : cap.word();
    JLabel button = Theme.label(text, Theme.BOLD, Theme.TEXT);
    button.getAccessibleContext().setAccessibleName(cap.word());
    button.setOpaque(true);
    button.setHorizontalAlignment(SwingConstants.CENTER);
    button.setBorder(BorderFactory.createMatteBorder(0, GAP, 0, GAP, Theme.GROUND));
    int width = Math.max(NARROWEST, button.getPreferredSize().width + HEIGHT / 2);
    button.setMinimumSize(new Dimension(0, HEIGHT));
    button.setPreferredSize(new Dimension(width, HEIGHT));
    button.setMaximumSize(button.getPreferredSize());
    button.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            hold(cap.key());
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            release(cap.key());
          }
        });
    buttons.put(cap.key(), button);
    row.add(button);
    shade(cap.key());
  }
}
