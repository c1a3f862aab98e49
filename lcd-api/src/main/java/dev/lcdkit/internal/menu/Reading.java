package dev.lcdkit.internal.menu;

import dev.lcdkit.Frame;
import dev.lcdkit.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A value as it is shown.
 *
 * @param digits a number without its unit; null for words, which may scroll as a number may not
 */
record Reading(Text text, @Nullable Text digits) {
  static final Reading NONE = of("");
  static final Reading UNKNOWN = of("?");
  static final Reading SUBMENU = of("→");

  static Reading of(@Nullable Object value) {
    CharSequence words = value == null ? "" : value instanceof CharSequence s ? s : value + "";
    return new Reading(Text.of(words), null);
  }

  Reading bracketed() {
    return new Reading(Text.of("[", text, "]"), digits);
  }

  /** Returns the cells that it takes beside a label, with the space between them. */
  int widthBesideLabel(Frame frame) {
    int width = frame.width(text);
    return width == 0 || equals(SUBMENU) ? width : width + 1;
  }
}
