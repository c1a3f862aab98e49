package dev.lcdkit.internal.menu;

import dev.lcdkit.internal.menu.PanelWords.Term;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Widget;
import java.util.ArrayList;
import java.util.List;

/** A list that scrolls under a pointer. */
final class ListPage implements MenuPage {
  private ItemList list;
  private int selected;
  private int top;

  /** Whether the row was just selected, so that its value matters more than its label. */
  private boolean valueFirst;

  ListPage(ItemList list) {
    this.list = list;
  }

  /** Shows other items, with the pointer as near as may be to where it was. */
  void replace(ItemList newList) {
    list = newList;
    selected = Math.max(0, Math.min(selected, list.items().size() - 1));
    top = 0;
  }

  /** A row that leads back is added where no key does, and where there would be no row at all. */
  private int count(Navigator navigator) {
    int items = list.items().size();
    return items == 0 || (navigator.canGoBack() && !navigator.controls.hasWayBack())
        ? items + 1
        : items;
  }

  private MenuItem item(int index, Navigator navigator) {
    return index < list.items().size()
        ? list.items().get(index)
        : new MenuItem(
            Text.of("← ", navigator.words.get(Term.BACK)), words -> Reading.NONE, Navigator::back);
  }

  @Override
  public void handle(Stroke stroke, Navigator navigator) {
    valueFirst = stroke.enters();
    if (stroke.enters()) {
      item(selected, navigator).select.accept(navigator);
    } else if (stroke.leaves()) {
      navigator.back();
    } else {
      int count = count(navigator);
      int next = selected + stroke.along();
      selected =
          navigator.controls.wraps()
              ? Math.floorMod(next, count)
              : Math.max(0, Math.min(next, count - 1));
    }
  }

  @Override
  public Widget view(Navigator navigator) {
    List<Widget> rows = new ArrayList<>();
    if (list.title().width() > 0 && navigator.rows >= list.rowsForTitle()) {
      rows.add(ItemRows.scrolling(list.title(), Align.CENTER).inRow(0));
    }
    int count = count(navigator);
    int room = navigator.rows - rows.size();
    top = Math.max(Math.min(top, selected), selected - room + 1);
    int end = Math.min(count, top + room);
    for (int index = top; index < end; index++) {
      MenuItem item = item(index, navigator);
      Reading value = navigator.read(() -> item.read.apply(navigator.words));
      Widget body =
          index == selected
              ? ItemRows.selected(item.label, value, valueFirst)
              : ItemRows.still(item.label, value);
      String mark =
          count <= room ? "" : mark(index == top && top > 0, index == end - 1 && end < count);
      rows.add(row(index == selected ? ">" : " ", body, mark).inRow(rows.size()));
    }
    return Widget.all(rows.toArray(Widget[]::new));
  }

  private static String mark(boolean moreAbove, boolean moreBelow) {
    if (moreAbove) {
      return moreBelow ? "↕" : "↑";
    }
    return moreBelow ? "↓" : " ";
  }

  private static Widget row(String pointer, Widget body, String mark) {
    return (frame, elapsed) -> {
      frame.setLine(0, mark, Align.RIGHT);
      frame.print(0, 0, pointer);
      body.draw(frame.region(1, 0, frame.columns() - 1 - mark.length(), 1), elapsed);
    };
  }
}
