package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.terminal.internal.draw.ViewLayout;
import dev.lcdkit.terminal.internal.draw.ViewState.KeyHint;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The window's last row: its shortcuts, which can be clicked, and the count of violations. */
final class Footer {
  private final JPanel row = new JPanel(new BorderLayout());
  private final Box hints = Box.createHorizontalBox();
  private final JLabel count = Theme.label("", Theme.PLAIN, Theme.FAINT);
  private final Consumer<Character> onKey;
  private List<KeyHint> shown = List.of();

  Footer(Consumer<Character> onKey) {
    this.onKey = onKey;
    row.setOpaque(false);
    row.setBorder(BorderFactory.createEmptyBorder(4, 12, 8, 12));
    row.add(hints, BorderLayout.CENTER);
    row.add(count, BorderLayout.EAST);
  }

  JComponent component() {
    return row;
  }

  void show(List<KeyHint> keys, long violations) {
    count.setText(violations == 0 ? "No violations" : ViewLayout.violations(violations));
    count.setForeground(violations == 0 ? Theme.FAINT : Theme.ALARM);
    if (!keys.equals(shown)) {
      shown = keys;
      hints.removeAll();
      keys.forEach(key -> hints.add(hint(key)));
      hints.revalidate();
      hints.repaint();
    }
  }

  private Box hint(KeyHint key) {
    Box hint = Box.createHorizontalBox();
    hint.add(Theme.label(key.name() + " ", Theme.BOLD, Theme.TEXT));
    hint.add(Theme.label(key.label() + "    ", Theme.PLAIN, Theme.FAINT));
    hint.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    hint.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            onKey.accept(key.character());
          }
        });
    return hint;
  }
}
