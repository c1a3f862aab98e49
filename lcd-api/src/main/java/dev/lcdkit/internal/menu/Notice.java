package dev.lcdkit.internal.menu;

import dev.lcdkit.Frame;
import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.screen.Align;
import dev.lcdkit.widget.Pages;
import dev.lcdkit.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A message that fills the screen: centred if it fits, or else in pages that share its time. */
public final class Notice implements Widget {
  private static final Duration LONGEST_PAGE = Duration.ofSeconds(3);

  private final List<CharSequence> lines = new ArrayList<>();
  private final Pages pages;
  private final Duration time;

  public Notice(CharSequence message, Duration time) {
    this.time = time;
    pages = Pages.of(message);
    BidiText text = BidiText.of(message);
    int start = 0;
    for (int cell = 0; cell <= text.size(); cell++) {
      if (cell == text.size() || text.is(cell, "\n")) {
        lines.add(text.line(start, cell));
        start = cell + 1;
      }
    }
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    if (lines.size() > frame.rows()
        || lines.stream().anyMatch(line -> frame.width(line) > frame.columns())) {
      Duration share = time.dividedBy(pages.count(frame));
      long nanos = (share.compareTo(LONGEST_PAGE) < 0 ? share : LONGEST_PAGE).toNanos();
      pages.page(elapsed.toNanos() / (nanos + 1)).draw(frame);
      return;
    }
    frame.clear();
    int top = (frame.rows() - lines.size()) / 2;
    for (int line = 0; line < lines.size(); line++) {
      frame.setLine(top + line, lines.get(line), Align.CENTER);
    }
  }
}
