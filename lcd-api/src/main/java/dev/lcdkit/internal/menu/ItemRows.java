package dev.lcdkit.internal.menu;

import dev.lcdkit.Frame;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Marquee;
import dev.lcdkit.widget.Widget;
import java.time.Duration;

/** Lays a label and a value out in whatever room there is, and never shows part of a number. */
final class ItemRows {
  /** A label with fewer cells than this cannot be read, even as it scrolls. */
  private static final int SHORTEST_LABEL = 4;

  private static final Duration STEP = Duration.ofMillis(300);
  private static final Duration PAUSE = Duration.ofMillis(1200);

  private ItemRows() {}

  /** A row that is not selected: the label is clipped, and the value is whole or absent. */
  static Widget still(Text label, Reading value) {
    return (frame, elapsed) ->
        Widget.text(label, Align.LEFT)
            .draw(fitsBeside(label, value, frame) ? placeValue(value, frame) : frame);
  }

  /** A row in which all can be read: the label scrolls, or takes turns with the value. */
  static Widget selected(Text label, Reading value, boolean valueFirst) {
    Widget name = scrolling(label, Align.LEFT);
    return (frame, elapsed) -> {
      if (fitsBeside(label, value, frame)) {
        name.draw(placeValue(value, frame), elapsed);
        return;
      }
      long labelTime = timeToRead(label, frame);
      long valueTime = timeToRead(value.digits() == null ? value.text() : Text.of(), frame);
      long now = (elapsed.toNanos() + (valueFirst ? labelTime : 0)) % (labelTime + valueTime);
      if (now < labelTime) {
        name.draw(frame, Duration.ofNanos(now));
      } else {
        alone(value, Align.RIGHT).draw(frame, Duration.ofNanos(now - labelTime));
      }
    };
  }

  /** An edit: the label over the value, or on one row beside it if there is room. */
  static Widget editing(Text label, Reading value) {
    Reading bracketed = value.bracketed();
    return (frame, elapsed) -> {
      if (frame.rows() == 1 && fitsBeside(label, bracketed, frame)) {
        scrolling(label, Align.LEFT).draw(placeValue(bracketed, frame), elapsed);
        return;
      }
      Reading shown = frame.width(bracketed.text()) <= frame.columns() ? bracketed : value;
      under(label, alone(shown, Align.CENTER)).draw(frame, elapsed);
    };
  }

  /** Puts a label over a row, if there are two. */
  static Widget under(Text label, Widget row) {
    return (frame, elapsed) -> {
      if (frame.rows() > 1) {
        scrolling(label, Align.CENTER).draw(frame.row(valueRow(frame) - 1), elapsed);
      }
      row.draw(frame.row(valueRow(frame)), elapsed);
    };
  }

  /** Returns the row on which an edit shows its value. */
  static int valueRow(Frame frame) {
    return frame.rows() > 4 ? frame.rows() / 2 - 1 : Math.min(1, frame.rows() - 1);
  }

  static Widget scrolling(Text text, Align align) {
    Widget moving = Marquee.of(text).bouncing().withStep(STEP).withPause(PAUSE);
    return (frame, elapsed) ->
        (frame.width(text) > frame.columns() ? moving : Widget.text(text, align))
            .draw(frame, elapsed);
  }

  private static Widget alone(Reading value, Align align) {
    Text digits = value.digits();
    if (digits == null) {
      return scrolling(value.text(), align);
    }
    return (frame, elapsed) ->
        Widget.number(frame.width(value.text()) <= frame.columns() ? value.text() : digits, align)
            .draw(frame);
  }

  /** Returns the nanoseconds that a text takes to scroll to its end, and to rest at both. */
  private static long timeToRead(Text text, Frame frame) {
    int overhang = frame.width(text) - frame.columns();
    return (overhang <= 0 ? PAUSE : PAUSE.multipliedBy(2).plus(STEP.multipliedBy(overhang)))
        .toNanos();
  }

  private static boolean fitsBeside(Text label, Reading value, Frame frame) {
    int least = Math.max(1, Math.min(frame.width(label), SHORTEST_LABEL));
    return frame.columns() - value.widthBesideLabel(frame) >= least;
  }

  /** Returns the cells that are left for the label. */
  private static Frame placeValue(Reading value, Frame frame) {
    frame.setLine(0, value.text(), Align.RIGHT);
    return frame.region(0, 0, frame.columns() - value.widthBesideLabel(frame), 1);
  }
}
