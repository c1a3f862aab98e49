package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Frame;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * Something that draws itself into a frame, as it should look after a given time. Write one as a
 * lambda, place it with {@link #in} or {@link #inRow}, and play it with {@link Animation}.
 *
 * <pre>{@code
 * Widget screen = Widget.all(
 *     Widget.text("Now playing", Align.CENTER).inRow(0),
 *     Marquee.of(title).inRow(1));
 * Animation.of(lcd, Duration.ofMillis(100), screen).run();
 * }</pre>
 *
 * <p>The widgets here paint every cell of their frame. All but {@link Marquee#following} are
 * immutable and depend on the elapsed time alone, so a skipped tick costs them nothing.
 */
@FunctionalInterface
public interface Widget {

  /** Paints the frame as it should be at this time after the start. */
  void draw(Frame frame, Duration elapsed);

  /** Paints the frame as it is at the start: all that a still widget needs. */
  default void draw(Frame frame) {
    requireNonNull(frame, "frame");
    draw(frame, Duration.ZERO);
  }

  /** Returns a widget that draws this one in a region, and leaves the rest alone. */
  default Widget in(int column, int row, int width, int height) {
    return (frame, elapsed) -> draw(frame.region(column, row, width, height), elapsed);
  }

  /** Returns a widget that draws this one in one row, and leaves the rest alone. */
  default Widget inRow(int row) {
    return (frame, elapsed) -> draw(frame.row(row), elapsed);
  }

  /**
   * Returns a scene that draws this in a box of dots, so that it shares an update with graphics.
   *
   * @see Frame#onCanvas
   */
  default Scene onCanvas(int x, int y, int width, int height, Font font) {
    requireNonNull(font, "font");
    return (canvas, elapsed) ->
        Frame.onCanvas(canvas, x, y, width, height, font, frame -> draw(frame, elapsed));
  }

  /** Returns a widget that draws each of these in turn. Place them first. */
  static Widget all(Widget... widgets) {
    requireNonNull(widgets, "widgets");
    List<Widget> parts = List.of(widgets);
    return (frame, elapsed) -> parts.forEach(part -> part.draw(frame, elapsed));
  }

  /** Returns a widget that asks for a fresh one at each draw, to follow a value that changes. */
  static Widget live(Supplier<? extends Widget> current) {
    requireNonNull(current, "current");
    return (frame, elapsed) -> current.get().draw(frame, elapsed);
  }

  /** Returns a widget that shows one row of still text. */
  static Widget text(CharSequence text, Align align) {
    requireNonNull(text, "text");
    requireNonNull(align, "align");
    Text cells = Text.of(text);
    return (frame, elapsed) -> {
      frame.clear();
      frame.setLine(0, cells, align);
    };
  }

  /**
   * As {@link #text}, for a number that is already formatted. One that does not fit shows as {@code
   * ###}, since part of it would mislead.
   */
  static Widget number(CharSequence number, Align align) {
    Text cells = Text.of(requireNonNull(number, "number"));
    requireNonNull(align, "align");
    return (frame, elapsed) ->
        text(frame.width(cells) <= frame.columns() ? cells : "#".repeat(frame.columns()), align)
            .draw(frame);
  }
}
