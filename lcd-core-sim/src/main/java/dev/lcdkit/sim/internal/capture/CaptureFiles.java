package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Opens a capture, telling its format by what it holds, whatever it is called. */
public final class CaptureFiles {
  private static final int HEAD = 4;

  private CaptureFiles() {}

  /**
   * Opens a file and reads its header.
   *
   * @param samplePeriod in nanoseconds, for a file that has neither times nor a rate
   */
  public static Capture open(Path file, OptionalDouble samplePeriod) {
    try {
      if (Files.isRegularFile(file) || !Files.isReadable(file) || Files.isDirectory(file)) {
        return open(Files.newInputStream(file), file, Files.size(file), samplePeriod);
      }
      // Only this kind of stream can tell whether a FIFO has more to give.
      return open(new FileInputStream(file.toFile()), file, samplePeriod);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Reads the header from a pipe, which messages will call {@code name}. */
  public static Capture open(InputStream pipe, Path name, OptionalDouble samplePeriod) {
    try {
      return open(pipe, name, TextLines.PIPE, samplePeriod);
    } catch (IOException e) {
      throw TextFile.unreadable(name, e);
    }
  }

  private static Capture open(InputStream in, Path file, long size, OptionalDouble samplePeriod)
      throws IOException {
    try {
      return recognise(new PushbackInputStream(in, HEAD), file, size, samplePeriod);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static Capture recognise(
      PushbackInputStream in, Path file, long size, OptionalDouble samplePeriod)
      throws IOException {
    byte[] head = in.readNBytes(HEAD);
    if (Arrays.equals(head, new byte[] {'P', 'K', 3, 4})) {
      if (size == TextLines.PIPE) {
        throw new FileException(
            Quoted.of(file) + ": a sigrok session cannot be read from a pipe. Save it as a file.");
      }
      in.close();
      return SigrokCapture.open(file, samplePeriod);
    }
    in.unread(head);
    TextLines lines =
        new TextLines(file, size, new InputStreamReader(in, TextFile.encodingOf(head)));
    OptionalDouble period = samplePeriod;
    while (lines.next()) {
      String first = TextFile.trim(lines.text());
      if (first.indexOf(0) >= 0) {
        throw new FileException(
            Quoted.of(file) + " is not a VCD, sigrok or CSV capture. Export it as one of those.");
      }
      if (SampleRate.announcedIn(first).isPresent()) {
        period = SampleRate.announcedIn(first);
      } else if (!first.isEmpty()) {
        return first.startsWith("$") ? new VcdCapture(lines) : new CsvCapture(lines, period);
      }
    }
    throw new FileException(Quoted.of(file) + " is empty. Check that the capture was saved.");
  }
}
