package dev.lcdkit.terminal.internal.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.input.KeyStroke;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Stands in for standard input while that is the keyboard which the view reads. From the program's
 * first read until Ctrl-D, keys are edited into lines for it, as the terminal would have done.
 */
final class TypedInput extends InputStream {
  private final InputStream original = System.in;
  private final Runnable onChange;
  private final StringBuilder line = new StringBuilder();
  private final Deque<Byte> entered = new ArrayDeque<>();
  private boolean wanted;
  private boolean ended;
  private boolean released;

  TypedInput(Runnable onChange) {
    this.onChange = onChange;
  }

  /** Returns the line so far, if keys go to the program. */
  synchronized Optional<String> line() {
    return wanted && !ended ? Optional.of(line.toString()) : Optional.empty();
  }

  /** Returns false if the key is left for the view. */
  synchronized boolean type(KeyStroke key) {
    if (line().isEmpty()) {
      return false;
    }
    switch (key.getKeyType()) {
      case Enter -> enter("\n");
      case Backspace ->
          line.setLength(line.isEmpty() ? 0 : line.offsetByCodePoints(line.length(), -1));
      case Character -> {
        if (!key.isCtrlDown()) {
          line.append(key.getCharacter());
        } else if (key.getCharacter() == 'd') {
          ended = line.isEmpty();
          enter("");
        } else if (key.getCharacter() == 'l') {
          enter("\f");
        }
      }
      default -> {}
    }
    return true;
  }

  private synchronized void enter(String ending) {
    for (byte each : line.append(ending).toString().getBytes(UTF_8)) {
      entered.add(each);
    }
    line.setLength(0);
    notifyAll();
  }

  /** A reader may keep the stand-in for ever, so from here on it passes reads on. */
  synchronized void release() {
    if (equals(System.in)) {
      System.setIn(original);
    }
    released = true;
    notifyAll();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    synchronized (this) {
      wanted = true;
      onChange.run();
      while (length > 0 && entered.isEmpty() && !ended && !released) {
        try {
          wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new InterruptedIOException("Interrupted while waiting for a line");
        }
      }
      if (!entered.isEmpty() || length == 0) {
        int count = Math.min(length, entered.size());
        for (int i = 0; i < count; i++) {
          bytes[offset + i] = entered.remove();
        }
        return count;
      } else if (!released) {
        return -1;
      }
    }
    return original.read(bytes, offset, length);
  }

  @Override
  public synchronized int available() throws IOException {
    return entered.isEmpty() && released ? original.available() : entered.size();
  }
}
