package dev.lcdkit.examples.cli.replay;

import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.spi.LcdClock;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A bar that redraws one line, and only once the work has proved slow. */
final class FileProgress {
  private static final long REDRAW_NANOS = 200_000_000;
  private static final int STEPS_PER_LOOK = 256;
  private static final int WIDTH = 30;

  private final PrintWriter terminal;
  private final LcdClock clock;
  private long due;
  private int drawn;

  FileProgress(PrintWriter terminal, LcdClock clock) {
    this.terminal = terminal;
    this.clock = clock;
    due = clock.nanos() + REDRAW_NANOS;
  }

  /** Java 17 can ask only about standard input and output together; Linux tells more. */
  @SuppressWarnings("SystemConsoleNull") // At worst a log file gets a bar.
  static boolean standardErrorIsTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  /** Plays a capture to its end, and leaves the line blank. */
  void play(Replay replay) {
    try {
      for (long steps = 0; replay.step(); steps++) {
        if (steps % STEPS_PER_LOOK == 0) {
          show(replay.progress());
        }
      }
    } finally {
      if (drawn > 0) {
        draw(" ".repeat(drawn));
      }
    }
  }

  private void show(double fraction) {
    if (fraction > 0 && clock.nanos() >= due) {
      due = clock.nanos() + REDRAW_NANOS;
      int done = (int) (fraction * WIDTH);
      String bar =
          "[" + "#".repeat(done) + ".".repeat(WIDTH - done) + "] " + (int) (100 * fraction) + "%";
      drawn = bar.length();
      draw(bar);
    }
  }

  private void draw(String text) {
    terminal.print("\r" + text + "\r");
    terminal.flush();
  }
}
