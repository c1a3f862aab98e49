package dev.lcdkit.terminal.internal.tty;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.terminal.Terminal;
import java.io.IOException;
import java.util.Optional;

/** A terminal that can be taken for a while. Equal sources are the same terminal. */
public interface TerminalSource {

  /** What a source tells whoever has taken it. */
  interface Listener {
    /** The program is ending or has failed: give the terminal back before returning. */
    void leave();

    /** {@link Lease#latestOutput()} or {@link Lease#typedLine()} has changed. */
    void streamsChanged();
  }

  /** A terminal while it is taken. */
  interface Lease {
    Terminal terminal();

    /** Waits for the next key. */
    default KeyStroke readKey() throws IOException, InterruptedException {
      return terminal().readInput();
    }

    default boolean hasKeys() {
      return true;
    }

    default boolean hasBraille() {
      return true;
    }

    /** Returns the last line that the program printed, which waits for the release. */
    default String latestOutput() {
      return "";
    }

    /** Returns the line so far, while the program reads standard input from these keys. */
    default Optional<String> typedLine() {
      return Optional.empty();
    }

    /** Offers a key to the program's standard input, and tells whether it was taken. */
    default boolean type(KeyStroke key) {
      return false;
    }

    default void release() {}
  }

  boolean isUsable();

  /** Returns nothing if the JVM is shutting down, since nobody could then restore the terminal. */
  Optional<Lease> take(Listener listener) throws IOException;
}
