package dev.lcdkit.graphics;

import dev.lcdkit.internal.text.font.Stamp;
import dev.lcdkit.internal.text.font.Typeface;
import dev.lcdkit.internal.text.font.Typesetter;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Degradation;
import java.util.List;
import java.util.function.Consumer;

/** Turns text into shapes. Neighbouring letters may share dots. */
record Lettering(Shapes shapes, Typeface typeface, Consumer<Degradation> onDegraded) {
  void text(long left, long top, CharSequence text) {
    long y = top;
    for (Typesetter.Line line : Typesetter.lines(typeface, text)) {
      line(left, y, line);
      y += typeface.height();
    }
  }

  /** Leaves out a later line that would be cut, since half a line cannot be read. */
  void box(long left, long top, int width, int height, CharSequence text, Align align) {
    if (width < 1 || height < 1) {
      return;
    }
    Lettering clipped =
        new Lettering(
            shapes.within(left, top, left + width - 1, top + height - 1), typeface, onDegraded);
    List<Typesetter.Line> lines = Typesetter.lines(typeface, text, width);
    for (int at = 0; at < Math.min(lines.size(), Math.max(1, height / typeface.height())); at++) {
      long spare = Math.max(0, width - lines.get(at).width());
      long indent =
          switch (align) {
            case LEFT -> 0;
            case CENTER -> spare / 2;
            case RIGHT -> spare;
          };
      clipped.line(left + indent, top + (long) at * typeface.height(), lines.get(at));
    }
  }

  private void line(long left, long top, Typesetter.Line line) {
    long pen = left;
    for (Stamp stamp : line.stamps()) {
      if (stamp.reaches(pen, top, shapes.width(), shapes.height())) {
        stamp.draw(pen, top, shapes::filledRectangle);
        if (stamp.degradation() != null) {
          onDegraded.accept(stamp.degradation());
        }
      }
      pen += stamp.width();
    }
  }
}
