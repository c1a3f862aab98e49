package dev.lcdkit.terminal.internal.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Standard output and the keyboard, in UTF-8 whatever the locale. Lanterna's {@code UnixTerminal}
 * will not do: it asks for its size through the keyboard, and cannot be closed during shutdown.
 */
final class Tty extends ANSITerminal {
  private static final File KEYBOARD = new File("/dev/tty");

  private final Stty stty;
  private final InputStream keys;
  private final @Nullable String modesBefore;
  private final Runnable stopFollowingResizes;
  private volatile TerminalSize size;

  private Tty(Stty stty, InputStream keys, @Nullable String modesBefore, TerminalSize size) {
    super(keys, new BufferedOutputStream(new FileOutputStream(screen()), 1 << 16), UTF_8);
    this.stty = stty;
    this.keys = keys;
    this.modesBefore = modesBefore;
    this.size = size;
    stopFollowingResizes = ResizeSignal.listen(this::measure);
  }

  private static FileDescriptor screen() {
    return Descriptors.screen() == Descriptors.ERROR ? FileDescriptor.err : FileDescriptor.out;
  }

  static Tty open() throws IOException {
    System.out.flush();
    if (!Descriptors.isInForeground()) {
      Stty stty =
          new Stty(
              new File("/proc/" + ProcessHandle.current().pid() + "/fd/" + Descriptors.screen()));
      return new Tty(stty, InputStream.nullInputStream(), null, stty.size());
    }
    Stty stty = new Stty(KEYBOARD);
    TerminalSize size = stty.size();
    // Closing a channel ends a read in progress, which would otherwise swallow a later key.
    FileChannel keys = FileChannel.open(KEYBOARD.toPath());
    try {
      return new Tty(stty, Channels.newInputStream(keys), stty.takeKeys(), size);
    } catch (IOException e) {
      keys.close();
      throw e;
    }
  }

  boolean hasKeys() {
    return modesBefore != null;
  }

  void restore() {
    stopFollowingResizes.run();
    try (keys) {
      if (modesBefore != null) {
        stty.restore(modesBefore);
      }
    } catch (IOException e) {
      System.getLogger("dev.lcdkit").log(Level.DEBUG, "The terminal is gone", e);
    }
  }

  @Override
  protected TerminalSize findTerminalSize() {
    return size;
  }

  /** Lanterna's own pads two-byte characters with a NUL. */
  @Override
  protected byte[] translateCharacter(char character) {
    return String.valueOf(character).getBytes(UTF_8);
  }

  /** Each signal has its own thread; the lock keeps an older size from landing last. */
  private synchronized void measure() {
    try {
      size = stty.size();
      onResized(size);
    } catch (IOException e) {
      System.getLogger("dev.lcdkit").log(Level.DEBUG, "The terminal's size is unknown", e);
    }
  }
}
