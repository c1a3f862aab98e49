package dev.lcdkit.examples.cli.show;

import dev.lcdkit.examples.cli.common.DisplayRun;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.screen.Overflow;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.OptionalInt;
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
  private final Teletype teletype;
  private final OptionalInt onlyRow;
  private final EscapeFilter escapes = new EscapeFilter();
  private final StringBuilder held = new StringBuilder();

  /** Whether what is held starts with a form feed and has nothing to show yet. */
  private boolean blankFrame;

  /** With one row to print on, whether the next character starts a line. */
  private boolean lineEnded = true;

  private boolean warned;

  /** With a row given, each line replaces the last there. */
  PipePrinter(DisplayRun run, Streams streams, Overflow overflow, OptionalInt onlyRow) {
    this.run = run;
    this.streams = streams;
    this.teletype = new Teletype(run.lcd(), onlyRow.isPresent() ? Overflow.CLIP : overflow);
    this.onlyRow = onlyRow;
  }

  void run() throws IOException, InterruptedException {
    onlyRow.ifPresent(row -> run.lcd().moveTo(0, row));
    Reader in = PipedText.open(streams.in());
    char[] chunk = new char[MOST_HELD];
    for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
      for (int i = 0; i < length; i++) {
        String text = escapes.filter(chunk[i]);
        if (!text.isEmpty()) {
          take(text.charAt(0));
        }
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
    if (onlyRow.isPresent()) {
      if (next == '\n' || next == '\f') {
        lineEnded = true;
        return;
      } else if (lineEnded && next != '\t' && (Character.isISOControl(next) || next == '\uFEFF')) {
        return;
      } else if (lineEnded) {
        held.append('\r').append(EscapeFilter.ERASE_ROW);
        lineEnded = false;
      }
    }
    if (next == '\f') {
      show();
      held.setLength(0);
      blankFrame = true;
    } else if (!Character.isISOControl(next) && next != '\uFEFF') {
      blankFrame = false;
    }
    if (PipedText.isMisread(next) && !warned) {
      warned = true;
      streams.complain(
          "Some input is not UTF-8, or is UTF-16 with no byte-order mark, and shows wrongly. Convert it, such as with iconv -f cp1252 -t utf-8.");
    }
    if (!blankFrame || held.length() < MOST_HELD) {
      held.append(next);
    }
  }

  private void show() throws IOException, InterruptedException {
    if (!blankFrame) {
      run.attempt(unused -> teletype.print(held.toString()));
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
