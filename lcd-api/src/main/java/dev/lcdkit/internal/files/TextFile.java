package dev.lcdkit.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.error.FileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A small text file, however an editor saved it: UTF-8 or UTF-16, with or without a byte-order
 * mark, with any line ending. Every file that users type is decoded here.
 */
public final class TextFile {
  private static final int LARGEST = 1 << 20;
  private static final char UNDECODABLE = '\uFFFD';
  private static final int MOST_WARNINGS = 10;

  private final String quotedName;
  private final String text;

  /**
   * Where each line starts, and then where the last one ends. A string each would take far more.
   */
  private int[] starts = new int[64];

  private int lineCount;
  private int warnings;

  private TextFile(String name, String text) {
    this.quotedName = Quoted.of(name);
    this.text = text;
    for (int end = 1; end <= text.length(); end++) {
      char last = text.charAt(end - 1);
      if (end == text.length() || last == '\n' || (last == '\r' && text.charAt(end) != '\n')) {
        if (++lineCount == starts.length) {
          starts = Arrays.copyOf(starts, 2 * lineCount);
        }
        starts[lineCount] = end;
      }
    }
  }

  /** Reads a file of at most 1 MiB. */
  public static TextFile read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Puts a failure to read a file into words. */
  public static FileException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new FileException("There is no file " + Quoted.of(file) + ". Check the path.", cause);
    } else if (cause instanceof AccessDeniedException) {
      return new FileException("No permission to read " + Quoted.of(file) + ".", cause);
    }
    String reason = Quoted.visible(String.valueOf(cause.getMessage()));
    return new FileException("Cannot read " + Quoted.of(file) + ": " + reason + ".", cause);
  }

  /** Reads a stream of at most 1 MiB, which messages will call {@code name}. */
  public static TextFile read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST + 1);
    if (bytes.length > LARGEST) {
      throw new FileException(
          Quoted.of(name) + " is larger than 1 MiB. Check that it is the right file.");
    }
    String text = new String(bytes, encodingOf(bytes));
    if (text.indexOf(UNDECODABLE) >= 0 && encodingOf(bytes).equals(UTF_8)) {
      text = withAnsiSigns(bytes);
    }
    return new TextFile(name, text);
  }

  /** Wraps text that is already decoded. */
  public static TextFile of(String name, String text) {
    return new TextFile(name, text);
  }

  /** Removes white space, including the no-break kind that pasting brings, from both ends. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Also a byte-order mark, and the Ctrl-Z with which DOS tools end a file. */
  private static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == 0x1A;
  }

  /** The two "ANSI" bytes whose meaning is plain: × between digits, and a no-break space. */
  private static String withAnsiSigns(byte[] bytes) {
    String mended =
        new String(bytes, StandardCharsets.ISO_8859_1)
            .replaceAll("(?<=\\d ?)\\xD7(?= ?\\d)", "x")
            .replaceAll("(?<![\\x80-\\xFF])\\xA0", " ");
    return new String(mended.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
  }

  /** Tells the encoding from the first bytes of a file. */
  public static Charset encodingOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    // Without a mark, UTF-16 shows in the zero half of its first, ASCII, character.
    if (mark == 0xFFFE || bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return mark == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : UTF_8;
  }

  /** Returns how many lines there are. */
  public int lineCount() {
    return lineCount;
  }

  /** Returns a line, counted from 1, trimmed. */
  public String line(int number) {
    return trim(text.substring(starts[number - 1], starts[number]));
  }

  /** Returns every line with its spaces, for text that must come back as it was given. */
  public List<String> untrimmedLines() {
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0).lines().toList();
  }

  /**
   * Refuses part of a line that was saved in a legacy code page, which cannot be guessed. Call it
   * on what matters, so that a comment may be in any encoding.
   */
  public String requireDecoded(int number, String part) {
    if (part.indexOf(UNDECODABLE) >= 0 || part.indexOf(0) >= 0) {
      throw error(
          number, Quoted.of(part) + " is not UTF-8 or UTF-16 text. Save the file as UTF-8.");
    }
    return part;
  }

  /** Names a line, for messages. */
  public String where(int number) {
    return quotedName + " line " + number;
  }

  /** Warns of a line whose meaning is doubtful. Past ten, a file's warnings are left out. */
  public void warn(int number, String doubt) {
    if (++warnings <= MOST_WARNINGS) {
      String last = warnings == MOST_WARNINGS ? " No more are listed for this file." : "";
      Warnings.log(where(number) + ": " + doubt + last);
    }
  }

  /** Returns an error that points at a line. */
  public FileException error(int number, String problem) {
    return new FileException(where(number) + ": " + problem);
  }
}
