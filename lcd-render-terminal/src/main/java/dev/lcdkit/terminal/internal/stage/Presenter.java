package dev.lcdkit.terminal.internal.stage;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.screen.Screen.RefreshType;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.Terminal;
import dev.lcdkit.terminal.internal.draw.Page;
import dev.lcdkit.terminal.internal.draw.Pen;
import dev.lcdkit.terminal.internal.draw.Scene;
import dev.lcdkit.terminal.internal.draw.Sheet;
import dev.lcdkit.terminal.internal.draw.Sheet.Cell;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Puts scenes on a terminal's second screen, and the last one on its first. */
final class Presenter {
  private final Terminal terminal;
  private final TerminalScreen screen;

  /** Lanterna runs a break iterator to make each one. The artwork has few. */
  private final Map<Cell, TextCharacter> characters = new HashMap<>();

  private boolean finished;

  Presenter(Terminal terminal) throws IOException {
    this.terminal = terminal;
    screen = new TerminalScreen(terminal);
    screen.setCursorPosition(null);
    screen.startScreen();
  }

  synchronized void show(Scene scene) throws IOException {
    if (finished) {
      return;
    }
    TerminalSize size = size();
    Sheet page = Page.live(scene, size.getColumns(), size.getRows());
    for (int row = 0; row < page.height(); row++) {
      for (int column = 0; column < page.width(); column++) {
        screen.setCharacter(column, row, characterFor(page.at(column, row)));
      }
    }
    screen.refresh(RefreshType.AUTOMATIC);
  }

  /** Makes the next scene overwrite whatever else has written to the terminal. */
  synchronized void forget() {
    screen.clear();
  }

  synchronized void finish(Scene last) throws IOException {
    finished = true;
    TerminalSize size = size();
    screen.stopScreen(false);
    terminal.setCursorVisible(true);
    for (Sheet part : Page.parting(last, size.getColumns(), size.getRows())) {
      for (int row = 0; row < part.height(); row++) {
        printRow(part, row, Math.min(part.width(), size.getColumns()));
      }
    }
    terminal.flush();
  }

  private TerminalSize size() {
    screen.doResizeIfNecessary();
    return screen.getTerminalSize();
  }

  private void printRow(Sheet part, int row, int width) throws IOException {
    Pen pen = null;
    for (int column = 0; column < width; column++) {
      Cell cell = part.at(column, row);
      if (!cell.pen().equals(pen)) {
        pen = cell.pen();
        terminal.resetColorAndSGR();
        terminal.setForegroundColor(color(pen.foreground()));
        terminal.setBackgroundColor(color(pen.background()));
        for (SGR modifier : modifiers(pen)) {
          terminal.enableSGR(modifier);
        }
      }
      terminal.putCharacter(cell.symbol());
    }
    terminal.resetColorAndSGR();
    terminal.putCharacter('\n');
  }

  private TextCharacter characterFor(Cell cell) {
    return cell.equals(Cell.BLANK)
        ? TextCharacter.DEFAULT_CHARACTER
        : characters.computeIfAbsent(cell, Presenter::translate);
  }

  private static TextCharacter translate(Cell cell) {
    Pen pen = cell.pen();
    return TextCharacter.fromCharacter(
        cell.symbol(), color(pen.foreground()), color(pen.background()), modifiers(pen))[0];
  }

  private static TextColor color(int number) {
    return number == Pen.DEFAULT ? TextColor.ANSI.DEFAULT : new TextColor.Indexed(number);
  }

  private static SGR[] modifiers(Pen pen) {
    return switch (pen.mark()) {
      case NONE -> new SGR[0];
      case BOLD -> new SGR[] {SGR.BOLD};
      case UNDERLINE -> new SGR[] {SGR.UNDERLINE};
      case REVERSE -> new SGR[] {SGR.REVERSE};
    };
  }
}
