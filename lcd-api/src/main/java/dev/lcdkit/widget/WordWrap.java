package dev.lcdkit.widget;

import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.internal.text.encode.VisualLine;
import dev.lcdkit.screen.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Breaks text into rows and pages: at a space, after a hyphen or before an ideograph where it can.
 */
final class WordWrap {
  private static final String BREAKS = "\n\r\f";
  private static final String SPACES = " \t";
  private static final String VOICING_MARKS = "ﾞﾟ";

  /** A row, at the side where its paragraph starts. */
  record Row(VisualLine line, Align align) {}

  private final BidiText text;
  private final ToIntFunction<CharSequence> widths;
  private final int columns;

  private WordWrap(BidiText text, ToIntFunction<CharSequence> widths, int columns) {
    this.text = text;
    this.widths = widths;
    this.columns = columns;
  }

  /** Returns at least one page, each of at most {@code rows} rows. */
  static List<List<Row>> pages(
      BidiText text, ToIntFunction<CharSequence> widths, int columns, int rows) {
    WordWrap wrap = new WordWrap(text, widths, columns);
    List<List<Row>> pages = new ArrayList<>();
    List<Row> page = new ArrayList<>();
    int start = 0;
    while (start < text.size()) {
      int end = wrap.rowEnd(start);
      // An empty row at the top of a page would waste half of a two-row screen.
      if (end > start || !page.isEmpty()) {
        page.add(
            new Row(
                text.line(start, end), text.startsOnTheRight(start) ? Align.RIGHT : Align.LEFT));
      }
      start = wrap.afterSpaces(end);
      if (page.size() == rows || (wrap.is(start, "\f") && !page.isEmpty())) {
        pages.add(page);
        page = new ArrayList<>();
      }
      start += wrap.is(start, BREAKS) ? 1 : 0;
    }
    if (!page.isEmpty() || pages.isEmpty()) {
      pages.add(page);
    }
    return pages;
  }

  private int rowEnd(int start) {
    int full = text.fit(start, columns, widths, BREAKS);
    if (full == text.size() || is(full, BREAKS)) {
      return full;
    }
    for (int end = full; end > start; end--) {
      if (is(end, SPACES) || followsHyphen(end) || isIdeograph(end)) {
        return end;
      }
    }
    return Math.max(start + 1, is(full, VOICING_MARKS) ? full - 1 : full);
  }

  private boolean isIdeograph(int cell) {
    return text.piece(cell) instanceof String one && Character.isIdeographic(one.codePointAt(0));
  }

  /** A hyphen after a space is a minus sign, and stays with its number. */
  private boolean followsHyphen(int cell) {
    return cell >= 2 && is(cell - 1, "-") && !is(cell - 2, SPACES + BREAKS);
  }

  private int afterSpaces(int from) {
    int cell = from;
    while (is(cell, SPACES)) {
      cell++;
    }
    return cell;
  }

  private boolean is(int cell, String characters) {
    return text.is(cell, characters);
  }
}
