package dev.lcdkit.terminal.internal.session;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.terminal.Terminal;
import dev.lcdkit.terminal.internal.draw.Pen;
import dev.lcdkit.terminal.internal.draw.TextGrid;
import dev.lcdkit.terminal.internal.draw.ViewLayout;
import dev.lcdkit.terminal.internal.draw.ViewState;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts views on a terminal's second screen, and the last one on its first. It sends only the runs
 * that changed; Lanterna's {@code Screen} would visit every cell of the terminal four times a
 * frame.
 */
final class TerminalWriter {
  private final Terminal terminal;
  private volatile TerminalSize size;
  private volatile boolean stale = true;
  private TextGrid shown = new TextGrid(0, 0);
  private @Nullable Pen pen;
  private boolean finished;

  TerminalWriter(Terminal terminal) throws IOException {
    this.terminal = terminal;
    size = terminal.getTerminalSize();
    terminal.enterPrivateMode();
    terminal.setCursorVisible(false);
  }

  /** Takes no lock, since the terminal calls it while holding its own. */
  void resized(TerminalSize newSize) {
    size = newSize;
    forget();
  }

  /** Makes the next view overwrite whatever the terminal shows. */
  void forget() {
    stale = true;
  }

  synchronized void show(ViewState view) throws IOException {
    if (finished) {
      return;
    }
    TerminalSize now = size;
    TextGrid page = ViewLayout.live(view, now.getColumns(), now.getRows());
    if (stale || page.width() != shown.width() || page.height() != shown.height()) {
      stale = false;
      dropPen();
      terminal.clearScreen();
      shown = new TextGrid(page.width(), page.height());
    }
    for (int row = 0; row < page.height(); row++) {
      if (!page.hasSameRow(shown, row)) {
        update(page, row);
      }
    }
    shown = page;
    dropPen();
    terminal.flush();
  }

  synchronized void finish(ViewState last) throws IOException {
    finished = true;
    terminal.exitPrivateMode();
    terminal.setCursorVisible(true);
    TerminalSize now = size;
    for (TextGrid part : ViewLayout.scrollback(last, now.getColumns(), now.getRows())) {
      for (int row = 0; row < part.height(); row++) {
        write(part, row, 0, Math.min(part.width(), now.getColumns()));
        dropPen();
        terminal.putCharacter('\n');
      }
    }
    terminal.flush();
  }

  private void update(TextGrid page, int row) throws IOException {
    int from = 0;
    int to = page.width();
    while (page.hasSameCell(shown, from, row)) {
      from++;
    }
    while (page.hasSameCell(shown, to - 1, row)) {
      to--;
    }
    terminal.setCursorPosition(from, row);
    write(page, row, from, to);
  }

  private void write(TextGrid grid, int row, int from, int to) throws IOException {
    for (int column = from; column < to; column++) {
      if (!Objects.equals(grid.penAt(column, row), pen)) {
        takePen(grid.penAt(column, row));
      }
      terminal.putCharacter(grid.symbolAt(column, row));
    }
  }

  private void takePen(Pen next) throws IOException {
    if (pen == null || pen.mark() != next.mark()) {
      terminal.resetColorAndSGR();
      switch (next.mark()) {
        case NONE -> {}
        case BOLD -> terminal.enableSGR(SGR.BOLD);
        case UNDERLINE -> terminal.enableSGR(SGR.UNDERLINE);
        case REVERSE -> terminal.enableSGR(SGR.REVERSE);
      }
    }
    terminal.setForegroundColor(color(next.foreground()));
    terminal.setBackgroundColor(color(next.background()));
    pen = next;
  }

  private void dropPen() throws IOException {
    terminal.resetColorAndSGR();
    pen = null;
  }

  private static TextColor color(int number) {
    return number == Pen.DEFAULT ? TextColor.ANSI.DEFAULT : new TextColor.Indexed(number);
  }
}
