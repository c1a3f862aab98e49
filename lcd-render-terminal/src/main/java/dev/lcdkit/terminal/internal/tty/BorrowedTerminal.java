package dev.lcdkit.terminal.internal.tty;

import static java.util.Objects.requireNonNull;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.virtual.VirtualTerminal;
import dev.lcdkit.spi.LcdClock;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** A terminal whose modes, and whose end, are the caller's business. */
public record BorrowedTerminal(Terminal terminal) implements TerminalSource, TerminalSource.Lease {
  private static final Duration POLL_PERIOD = Duration.ofMillis(20);

  public BorrowedTerminal {
    requireNonNull(terminal, "terminal");
  }

  @Override
  public boolean isUsable() {
    return true;
  }

  @Override
  public Optional<Lease> take(Listener listener) {
    return Optional.of(this);
  }

  /**
   * A virtual terminal holds its lock while it waits for a key, so waiting would stop all drawing.
   */
  @Override
  public KeyStroke readKey() throws IOException, InterruptedException {
    if (!(terminal instanceof VirtualTerminal)) {
      return terminal.readInput();
    }
    KeyStroke key = terminal.pollInput();
    while (key == null) {
      LcdClock.system().sleep(POLL_PERIOD);
      key = terminal.pollInput();
    }
    return key;
  }
}
