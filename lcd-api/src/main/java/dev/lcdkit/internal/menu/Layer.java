package dev.lcdkit.internal.menu;

import dev.lcdkit.widget.Widget;
import java.time.Duration;

/** A widget, and the time at which it came into view. */
record Layer(Widget widget, long since) {

  /** Returns it as it is at one moment. */
  Widget at(long now) {
    return (frame, unused) -> widget.draw(frame, Duration.ofNanos(now - since));
  }
}
