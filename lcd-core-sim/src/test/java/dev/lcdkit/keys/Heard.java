package dev.lcdkit.keys;

import dev.lcdkit.Display;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

final class Heard {
  private Heard() {}

  /** Returns a list that gets each later event, as in "UP PRESS". */
  static List<String> on(Display display) {
    List<String> heard = new CopyOnWriteArrayList<>();
    display.keys().listen(event -> heard.add(event.key() + " " + event.type()));
    return heard;
  }
}
