package dev.lcdkit.terminal.internal.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/**
 * Keeps what the program prints while the view has the terminal, where it would spoil the picture
 * and then vanish with it.
 */
final class HeldOutput extends OutputStream {
  private static final int MOST_BYTES = 1 << 20;
  private static final int LONGEST_LINE_BYTES = 1024;

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final PrintStream screen = Descriptors.screen() == Descriptors.ERROR ? err : out;
  private final PrintStream standIn = new PrintStream(this, true, UTF_8);
  private final Runnable onChange;
  private byte[] held = new byte[LONGEST_LINE_BYTES];
  private int length;
  private boolean dropped;
  private boolean released;

  private HeldOutput(Runnable onChange) {
    this.onChange = onChange;
  }

  static HeldOutput start(Runnable onChange) {
    HeldOutput output = new HeldOutput(onChange);
    System.setOut(output.standIn);
    if (Descriptors.isTerminal(Descriptors.ERROR)) {
      System.setErr(output.standIn);
    }
    return output;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  /** A logger may keep the stand-in for ever, so after the release it passes everything on. */
  @Override
  public synchronized void write(byte[] bytes, int offset, int count) {
    if (released) {
      screen.write(bytes, offset, count);
      screen.flush();
      return;
    }
    for (int i = 0; i < count; i++) {
      if (length == held.length) {
        makeRoom();
      }
      held[length++] = bytes[offset + i];
    }
    onChange.run();
  }

  private void makeRoom() {
    if (length < MOST_BYTES) {
      held = Arrays.copyOf(held, 2 * length);
    } else {
      length /= 2;
      System.arraycopy(held, length, held, 0, length);
      dropped = true;
    }
  }

  synchronized String latestLine() {
    int from = Math.max(0, length - LONGEST_LINE_BYTES);
    String tail = new String(held, from, length - from, UTF_8).stripTrailing();
    return tail.substring(tail.lastIndexOf('\n') + 1).strip();
  }

  @SuppressWarnings("ReferenceEquality") // The program may have set streams of its own since.
  synchronized void release() {
    if (System.out == standIn) {
      System.setOut(out);
    }
    if (System.err == standIn) {
      System.setErr(err);
    }
    released = true;
    if (dropped) {
      screen.println("(Earlier output was dropped while the display had the terminal.)");
    }
    write(held, 0, length);
    held = new byte[0];
    length = 0;
  }
}
