package dev.lcdkit.internal.menu;

import dev.lcdkit.widget.Widget;

/** One screenful of an open menu: a list, or the edit of one item. */
interface MenuPage {

  void handle(Stroke stroke, Navigator navigator);

  /** Asks the application for its values now, so that the widget calls none of its code. */
  Widget view(Navigator navigator);

  /** Undoes what was changed. The page has been closed. */
  default void abandon() {}
}
