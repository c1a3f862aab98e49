package dev.lcdkit.terminal.internal.window;

import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import javax.swing.JLabel;

/** The window's own colours and fonts. */
final class Theme {
  static final Color GROUND = new Color(0x1E1F22);
  static final Color TEXT = new Color(0xDFE1E5);
  static final Color FAINT = new Color(0x8C9097);
  static final Color ALARM = new Color(0xFF5F5F);
  static final Color BUTTON = new Color(0x3C3F45);
  static final Color BUTTON_DOWN = new Color(0x0F6B43);
  static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font BOLD = PLAIN.deriveFont(Font.BOLD);

  private Theme() {}

  /** Returns a label whose text stays text, even if it starts with {@code <html>}. */
  static JLabel label(String text, Font font, Color color) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.putClientProperty(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    label.setText(text);
    label.setFont(font);
    label.setForeground(color);
    return label;
  }
}
