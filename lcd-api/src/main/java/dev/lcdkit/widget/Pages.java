package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Frame;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.clock.Times;
import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.internal.text.encode.Ribbon;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.WordWrap.Row;
import java.time.Duration;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A long text, wrapped at its spaces and shown a regionful at a time. A line break starts a new
 * row, and a form feed a new page. A right-to-left paragraph is set against the right edge.
 */
public final class Pages implements Widget {
  private record Wrapped(int columns, int rows, int width, List<List<Row>> pages) {}

  private final BidiText text;

  /** The text on one row, whose width tells one font from another, and is measured once. */
  private final Ribbon unwrapped;

  private final long pageNanos;

  /** Wrapping a long text at every tick would be wasteful. */
  private volatile @Nullable Wrapped latest;

  private Pages(BidiText text, long pageNanos) {
    this.text = text;
    this.unwrapped = Ribbon.of(text);
    this.pageNanos = pageNanos;
  }

  /** Turns the page every three seconds, and starts again after the last. */
  public static Pages of(CharSequence text) {
    requireNonNull(text, "text");
    return new Pages(BidiText.of(text), Duration.ofSeconds(3).toNanos());
  }

  /** Returns pages that each stay this long. */
  public Pages withPageTime(Duration pageTime) {
    requireNonNull(pageTime, "pageTime");
    return new Pages(text, Times.step("page time", pageTime));
  }

  /** Returns how many pages the text makes in a region of this size: at least one. */
  public int count(int columns, int rows) {
    if (columns < 1 || rows < 1) {
      throw new UsageException(
          "A page needs at least 1x1 cells, not " + columns + "x" + rows + ".");
    }
    return pages(columns, rows, -1, piece -> Text.of(piece).width()).size();
  }

  /** As {@link #count(int, int)}, for a frame, whose font may have wide characters. */
  public int count(Frame frame) {
    requireNonNull(frame, "frame");
    return pages(frame).size();
  }

  /** Returns one page, from 0, for turning by a button. The count wraps round both ways. */
  public Widget page(long number) {
    return (frame, elapsed) -> {
      List<List<Row>> pages = pages(frame);
      List<Row> page = pages.get(Math.floorMod(number, pages.size()));
      frame.clear();
      for (int row = 0; row < page.size(); row++) {
        frame.setLine(row, page.get(row).line(), page.get(row).align());
      }
    };
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    requireNonNull(frame, "frame");
    requireNonNull(elapsed, "elapsed");
    page(Times.elapsed(elapsed) / pageNanos).draw(frame);
  }

  private List<List<Row>> pages(Frame frame) {
    return pages(frame.columns(), frame.rows(), frame.width(unwrapped), frame::width);
  }

  private List<List<Row>> pages(
      int columns, int rows, int width, ToIntFunction<CharSequence> widths) {
    Wrapped layout = latest;
    if (layout == null
        || layout.columns() != columns
        || layout.rows() != rows
        || layout.width() != width) {
      layout = new Wrapped(columns, rows, width, WordWrap.pages(text, widths, columns, rows));
      latest = layout;
    }
    return layout.pages();
  }
}
