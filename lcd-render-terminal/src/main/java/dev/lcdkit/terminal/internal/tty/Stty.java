package dev.lcdkit.terminal.internal.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A terminal's modes and size, which Java reaches only through the {@code stty} program. */
final class Stty {
  private static final Pattern ROWS_AND_COLUMNS = Pattern.compile("([1-9]\\d*) ([1-9]\\d*)");
  private static final TerminalSize USUAL_SIZE = new TerminalSize(80, 24);

  private final File device;

  Stty(File device) {
    this.device = device;
  }

  /**
   * Makes keys arrive at once and unseen, and returns the modes to {@link #restore}. Ctrl-C stays a
   * signal, so that it ends a whole pipeline. Ctrl-Z would leave the shell in these modes, and
   * Ctrl-S would block the last drawing, so both are turned off.
   */
  String takeKeys() throws IOException {
    String before = run("-g");
    if (before.isEmpty()) {
      throw new IOException("stty cannot read the modes of " + device);
    }
    run("-icanon", "-echo", "-ixon", "min", "1", "time", "0", "susp", "undef");
    return before;
  }

  void restore(String modes) throws IOException {
    run(modes);
  }

  /** A serial line reports no size. */
  TerminalSize size() throws IOException {
    Matcher size = ROWS_AND_COLUMNS.matcher(run("size"));
    return size.matches()
        ? new TerminalSize(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
        : USUAL_SIZE;
  }

  /** Waits by reading to the end, which works also on a thread that was interrupted. */
  private String run(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("stty"));
    command.addAll(List.of(arguments));
    Process stty =
        new ProcessBuilder(command)
            .redirectInput(device)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (InputStream answer = stty.getInputStream()) {
      return new String(answer.readAllBytes(), UTF_8).strip();
    }
  }
}
