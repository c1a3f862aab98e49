package dev.lcdkit.internal.menu;

import dev.lcdkit.text.Text;
import java.util.function.Consumer;
import java.util.function.Function;

/** A row of a menu: its label, how to read the value beside that, and what selecting it does. */
public final class MenuItem {
  final Text label;
  final Function<PanelWords, Reading> read;
  final Consumer<Navigator> select;

  MenuItem(Text label, Function<PanelWords, Reading> read, Consumer<Navigator> select) {
    this.label = label;
    this.read = read;
    this.select = select;
  }
}
