package dev.lcdkit.terminal;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import java.util.function.Predicate;

/** A virtual terminal whose screen a test can wait for. The test's time-out ends a vain wait. */
class Watched extends DefaultVirtualTerminal {
  private String flushed = "";

  Watched(int width, int height) {
    super(new TerminalSize(width, height));
  }

  @Override
  public synchronized void flush() {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < getTerminalSize().getRows(); row++) {
      for (int column = 0; column < getTerminalSize().getColumns(); column++) {
        text.append(getCharacter(column, row).getCharacterString());
      }
      text.append('\n');
    }
    flushed = text.toString();
    notifyAll();
  }

  synchronized String text() {
    return flushed;
  }

  String await(String wanted) {
    return await(screen -> screen.contains(wanted));
  }

  synchronized String await(Predicate<String> wanted) {
    try {
      while (!wanted.test(flushed)) {
        wait();
      }
      return flushed;
    } catch (InterruptedException e) {
      throw new AssertionError("The screen stayed at:\n" + flushed, e);
    }
  }

  void press(char key) {
    addInput(new KeyStroke(key, false, false));
  }
}
