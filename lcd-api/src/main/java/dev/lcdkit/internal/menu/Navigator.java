package dev.lcdkit.internal.menu;

import dev.lcdkit.widget.Widget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Supplier;

/** Where the user is in a menu, and what its pages need to know of the panel. */
final class Navigator {
  final int rows;
  Controls controls;
  PanelWords words = PanelWords.of(Map.of());

  /** Whether there is anything to go back to from the top level. */
  boolean hasExit;

  private final Deque<MenuPage> pages = new ArrayDeque<>();
  private final Mishaps mishaps;

  Navigator(int rows, Controls controls, Mishaps mishaps) {
    this.rows = rows;
    this.controls = controls;
    this.mishaps = mishaps;
  }

  boolean isOpen() {
    return !pages.isEmpty();
  }

  boolean canGoBack() {
    return hasExit || pages.size() > 1;
  }

  void push(MenuPage page) {
    pages.push(page);
  }

  /**
   * Leaves the pages over it open, so that a setter may rebuild the menu without undoing itself.
   */
  void replaceTopLevel(ItemList list) {
    if (pages.peekLast() instanceof ListPage first) {
      first.replace(list);
    }
  }

  /** Closes the top page, and keeps what it changed. */
  void finish() {
    pages.pop();
  }

  /** Closes the top page, and undoes what it changed. */
  void back() {
    if (canGoBack()) {
      pages.pop().abandon();
    }
  }

  void close() {
    MenuPage top = pages.peek();
    pages.clear();
    if (top != null) {
      top.abandon();
    }
  }

  void handle(Stroke stroke) {
    pages.element().handle(stroke, this);
  }

  Widget view() {
    return pages.element().view(this);
  }

  /** Reads a value. A getter that fails spoils its own row and no other. */
  Reading read(Supplier<Reading> getter) {
    try {
      return getter.get();
    } catch (Throwable e) { // Kotlin throws checked exceptions unannounced.
      mishaps.inDrawing(e);
      return Reading.UNKNOWN;
    }
  }
}
