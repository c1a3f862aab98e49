package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.spi.LcdClock;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;

/** Streams a text file's lines through one buffer, with any line ending, and numbers them. */
final class TextLines implements AutoCloseable {
  /** The size of what is still being written. */
  static final long PIPE = -1;

  private static final long POLL_NANOS = 5_000_000;

  private final Path file;
  private final Reader in;
  private final LcdClock clock = LcdClock.system();
  private final long size;
  private char[] buffer = new char[1 << 13];
  private int filled;
  private int start;
  private int end;
  private int resume;
  private boolean afterReturn;
  private boolean unfinished;
  private long number;
  private long charactersRead;
  private OptionalLong deadline = OptionalLong.empty();

  TextLines(Path file, long size, Reader in) {
    this.file = file;
    this.in = in;
    this.size = size;
  }

  /** Moves to the next line; false at the end. */
  boolean next() {
    start = resume;
    if (afterReturn && (start < filled || fill()) && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    do {
      for (int at = start + length; at < filled; at++) {
        if (buffer[at] == '\n' || buffer[at] == '\r') {
          afterReturn = buffer[at] == '\r';
          return found(at, at + 1);
        }
      }
      length = filled - start;
    } while (fill());
    afterReturn = false;
    resume = filled;
    if (length == 0) {
      end = start;
      return false;
    }
    found(filled, filled);
    unfinished = !TextFile.trim(text()).isEmpty();
    return true;
  }

  private boolean found(int lineEnd, int nextStart) {
    end = lineEnd;
    resume = nextStart;
    if (number++ == 0 && start < end && buffer[start] == '\uFEFF') {
      start++;
    }
    return true;
  }

  private boolean fill() {
    filled -= start;
    System.arraycopy(buffer, start, buffer, 0, filled);
    start = 0;
    if (filled > CaptureLimits.LINE_LENGTH) {
      number++;
      throw error(
          "the line is longer than "
              + CaptureLimits.LINE_LENGTH
              + " characters. Check that the file is a VCD, sigrok or CSV capture.");
    }
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * filled, CaptureLimits.LINE_LENGTH + 1));
    }
    try {
      if (isOverdue()) {
        return false;
      }
      int count = Math.max(0, in.read(buffer, filled, buffer.length - filled));
      filled += count;
      charactersRead += count;
      return count > 0;
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private boolean isOverdue() throws IOException {
    while (deadline.isPresent() && isPipe()) {
      long now = clock.nanos();
      if (now > deadline.getAsLong()) {
        return true;
      } else if (in.ready()) {
        break;
      }
      clock.waitUntil(now + POLL_NANOS);
    }
    return false;
  }

  void endAfter(Duration patience) {
    deadline = OptionalLong.of(clock.nanos() + patience.toNanos());
  }

  /** Tells whether the next line has yet to be written. */
  boolean mustWait() {
    if (!isPipe()) {
      return false;
    }
    for (int at = afterReturn ? resume + 1 : resume; at < filled; at++) {
      if (buffer[at] == '\n' || buffer[at] == '\r') {
        return false;
      }
    }
    try {
      return !in.ready();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  int length() {
    return end - start;
  }

  char charAt(int index) {
    return buffer[start + index];
  }

  String text() {
    return text(0, length());
  }

  String text(int from, int to) {
    return new String(buffer, start + from, to - from);
  }

  /** Tells whether the file ends within this line, which may therefore be incomplete. */
  boolean isUnfinished() {
    return unfinished;
  }

  /** Notes that this line made sense to its end, so that a missing line break means nothing. */
  void markWhole() {
    unfinished = false;
  }

  Optional<String> truncation() {
    return unfinished ? Optional.of("it ends in the middle of line " + number) : Optional.empty();
  }

  boolean isPipe() {
    return size == PIPE;
  }

  double progress() {
    return size <= 0 ? 0 : Math.min(1, (double) charactersRead / size);
  }

  FileException error(String problem) {
    return new FileException(Quoted.of(file) + " line " + number + ": " + problem);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
