package dev.lcdkit.terminal.internal.tty;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.terminal.Terminal;
import java.io.IOException;
import java.util.Optional;

/** The terminal that standard output leads to. */
public final class ProcessTerminal implements TerminalSource {
  public static final ProcessTerminal INSTANCE = new ProcessTerminal();

  private ProcessTerminal() {}

  @Override
  public boolean isUsable() {
    return obstacle().isEmpty();
  }

  private static Optional<String> obstacle() {
    if (!Descriptors.isTerminal(Descriptors.screen())) {
      String stream = Descriptors.screen() == Descriptors.ERROR ? "error" : "output";
      return Optional.of("standard " + stream + " is not a Unix terminal");
    }
    return "dumb".equals(System.getenv("TERM"))
        ? Optional.of("TERM=dumb says that this terminal cannot move its cursor")
        : Optional.empty();
  }

  @Override
  public Optional<Lease> take(Listener listener) throws IOException {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new IOException(obstacle.get());
    }
    ExitGuard guard = new ExitGuard(listener::leave);
    if (!guard.arm()) {
      return Optional.empty();
    }
    try {
      Tty tty = Tty.open();
      TypedInput input = new TypedInput(listener::streamsChanged);
      if (tty.hasKeys() && Descriptors.isTerminal(Descriptors.INPUT)) {
        System.setIn(input);
      }
      return Optional.of(new Taken(tty, guard, input, HeldOutput.start(listener::streamsChanged)));
    } catch (IOException e) {
      guard.disarm();
      throw e;
    }
  }

  private record Taken(Tty tty, ExitGuard guard, TypedInput input, HeldOutput output)
      implements Lease {
    @Override
    public Terminal terminal() {
      return tty;
    }

    @Override
    public boolean hasKeys() {
      return tty.hasKeys();
    }

    /** The fonts of Linux's own console, as on a Pi with a monitor, have no braille. */
    @Override
    public boolean hasBraille() {
      return !"linux".equals(System.getenv("TERM"));
    }

    @Override
    public String latestOutput() {
      return output.latestLine();
    }

    @Override
    public Optional<String> typedLine() {
      return input.line();
    }

    @Override
    public boolean type(KeyStroke key) {
      return input.type(key);
    }

    @Override
    public void release() {
      tty.restore();
      input.release();
      output.release();
      guard.disarm();
    }
  }
}
