package dev.lcdkit.examples.cli.show;

import dev.lcdkit.examples.cli.common.DisplayRun;
import dev.lcdkit.examples.cli.common.Streams;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints standard input as it arrives, a frame or a burst at a time, in bounded memory. */
final class PipePrinter {
  private static final int MOST_HELD = 8192;
  private static final int LONGEST_GRAPHEME = 64;
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** Long enough for a script's next echo, so that a frame written in pieces does not flicker. */
  private static final Duration SETTLE = Duration.ofMillis(20);

  private final DisplayRun run;
  private final Streams streams;
  private final EscapeFilter escapes = new EscapeFilter();
  private final StringBuilder held = new StringBuilder();

  /** Whether what is held starts with a form feed and has nothing to show yet. */
  private boolean blankFrame;

  private boolean warned;

  PipePrinter(DisplayRun run, Streams streams) {
    this.run = run;
    this.streams = streams;
  }

  void run() throws IOException, InterruptedException {
    Reader in = PipedText.open(streams.in());
    char[] chunk = new char[MOST_HELD];
    for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
      for (int i = 0; i < length; i++) {
        take(chunk[i]);
      }
      if (!in.ready()) {
        run.lcd().clock().sleep(SETTLE);
      }
      if (!in.ready()) {
        show();
      } else if (held.length() >= MOST_HELD) {
        showAllButLastGrapheme();
      }
    }
    show();
  }

  private void take(char next) throws IOException, InterruptedException {
    if (!escapes.passes(next)) {
      return;
    }
    if (next == '\f') {
      show();
      held.setLength(0);
      blankFrame = true;
    } else if (!Character.isISOControl(next) && next != '\uFEFF') {
      blankFrame = false;
    }
    if (next == '\uFFFD' && !warned) {
      warned = true;
      streams.complain(
          "Some input is not UTF-8 or UTF-16, and shows as '?'. Convert it, such as with iconv -f cp1252 -t utf-8.");
    }
    if (!blankFrame || held.length() < MOST_HELD) {
      held.append(next);
    }
  }

  private void show() throws IOException, InterruptedException {
    if (!blankFrame) {
      run.attempt(unused -> run.lcd().print(held));
      held.setLength(0);
    }
  }

  /** An accent in the next chunk may still belong to the last letter. */
  private void showAllButLastGrapheme() throws IOException, InterruptedException {
    if (blankFrame) {
      return;
    }
    int last = 0;
    for (Matcher graphemes = GRAPHEME.matcher(held); graphemes.find(); ) {
      last = graphemes.start();
    }
    String tail = held.substring(last, Math.min(held.length(), last + LONGEST_GRAPHEME));
    held.setLength(last);
    show();
    held.append(tail);
  }
}
