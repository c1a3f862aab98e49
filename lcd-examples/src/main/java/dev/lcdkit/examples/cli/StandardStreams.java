package dev.lcdkit.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.examples.cli.common.Streams;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/**
 * The process's streams. Input and error are looked up at each use, because the terminal view
 * stands in for them while it is up.
 */
final class StandardStreams {
  private StandardStreams() {}

  static Streams create() {
    return new Streams(
        new CurrentInput(),
        utf8(new FileOutputStream(FileDescriptor.out)),
        utf8(new CurrentError()));
  }

  /** Whatever the locale says: the glass has characters that ASCII lacks. */
  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
  }

  private static final class CurrentInput extends InputStream {
    @Override
    public int read() throws IOException {
      return System.in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return System.in.read(bytes, offset, length);
    }

    @Override
    public int available() throws IOException {
      return System.in.available();
    }
  }

  private static final class CurrentError extends OutputStream {
    @Override
    public void write(int value) {
      System.err.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      System.err.write(bytes, offset, length);
    }

    @Override
    public void flush() {
      System.err.flush();
    }
  }
}
