package dev.lcdkit.graphics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the formats of {@link Bitmaps}. */
final class BitmapFile {
  private static final int LARGEST = 4 << 20;
  private static final int LONGEST_SIDE = 4096;

  // Each matches a comment or, as group 1, a token.
  private static final Pattern PBM_WORD = Pattern.compile("#[^\\r\\n]*+|([^#\\s\\h]++)");
  private static final Pattern PBM_DOT = Pattern.compile("#[^\\r\\n]*+|([^\\s\\h])");
  private static final Pattern C_WORD =
      Pattern.compile("//[^\\r\\n]*+|(?s:/\\*.*?(?:\\*/|\\z))|(\\w++|[^,\\s\\h])");
  private static final Pattern C_NUMBER = Pattern.compile("0x\\p{XDigit}{1,4}|0|[1-9]\\d{0,4}");

  private final String name;
  private final String text;
  private final Matcher tokens;
  private int tokenStart;
  private int at;

  private BitmapFile(String name, String text) {
    this.name = name;
    this.text = text;
    this.tokens = C_WORD.matcher(text);
  }

  static Canvas read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST + 1);
    if (bytes.length > LARGEST) {
      throw new FileException(Quoted.of(name) + " is larger than 4 MiB. Save a smaller copy.");
    }
    if (bytes.length >= 2 && bytes[0] == 'P' && bytes[1] == '4') {
      return new BitmapFile(name, new String(bytes, ISO_8859_1)).rawPbm();
    }
    BitmapFile file =
        new BitmapFile(name, new String(bytes, TextFile.encodingOf(bytes)).replace('\uFEFF', ' '));
    if (file.next(PBM_WORD).equals("P1")) {
      return file.plainPbm();
    }
    file.at = 0;
    return file.xbm();
  }

  private Canvas plainPbm() {
    Canvas canvas = pbmCanvas();
    for (int y = 0; y < canvas.height(); y++) {
      for (int x = 0; x < canvas.width(); x++) {
        String dot = next(PBM_DOT);
        if (!dot.equals("0") && !dot.equals("1")) {
          throw expected("0 or 1 for dot " + x + " of row " + y, dot);
        }
        canvas.pixel(x, y, dot.equals("1") ? Ink.LIT : Ink.UNLIT);
      }
    }
    String rest = next(PBM_DOT);
    if (rest.equals("0") || rest.equals("1")) {
      throw expected("no more dots than the width and height allow", rest);
    }
    return canvas;
  }

  private Canvas rawPbm() {
    at = "P4".length();
    Canvas canvas = pbmCanvas();
    // One white-space byte ends the header, perhaps after a comment.
    int start = (text.startsWith("#", at) && tokens.find(at) ? tokens.end() : at) + 1;
    int rowBytes = (canvas.width() + 7) / 8;
    int end = start + rowBytes * canvas.height();
    if (text.length() < end) {
      throw new FileException(
          Quoted.of(name)
              + " ends at byte "
              + text.length()
              + ", but its size needs "
              + end
              + ". Copy or save it again.");
    }
    // Windows may have made two bytes of the header's line end.
    start += text.startsWith("\r\n", start - 1) && text.length() > end ? 1 : 0;
    for (int y = 0; y < canvas.height(); y++) {
      for (int x = 0; x < canvas.width(); x++) {
        int bit = text.charAt(start + y * rowBytes + x / 8) >> (7 - x % 8) & 1;
        canvas.pixel(x, y, bit == 1 ? Ink.LIT : Ink.UNLIT);
      }
    }
    return canvas;
  }

  private Canvas pbmCanvas() {
    int width = side("width", next(PBM_WORD));
    return new Canvas(width, side("height", next(PBM_WORD)));
  }

  private Canvas xbm() {
    int width = 0;
    int height = 0;
    int wordBits = 8;
    String previous = "";
    for (String word = next(C_WORD); !word.equals("{") && !word.isEmpty(); word = next(C_WORD)) {
      String lower = word.toLowerCase(Locale.ROOT);
      if (previous.equals("define") && lower.endsWith("width")) {
        width = side("width", next(C_WORD));
      } else if (previous.equals("define") && lower.endsWith("height")) {
        height = side("height", next(C_WORD));
      } else if (lower.equals("short")) {
        // The older, X10 form.
        wordBits = 16;
      }
      previous = lower;
    }
    if (width == 0 || height == 0) {
      throw error(
          "an XBM has '#define NAME_width' and '#define NAME_height' before its array, and a PBM"
              + " starts with P1 or P4. Save the picture as one of those.");
    }
    return xbmDots(new Canvas(width, height), wordBits);
  }

  private Canvas xbmDots(Canvas canvas, int wordBits) {
    for (int y = 0; y < canvas.height(); y++) {
      for (int left = 0; left < canvas.width(); left += wordBits) {
        String word = next(C_WORD);
        boolean number = C_NUMBER.matcher(word.toLowerCase(Locale.ROOT)).matches();
        int bits = number ? Integer.decode(word) : -1;
        if (bits >> wordBits != 0) {
          throw expected("a number of " + wordBits + " bits, such as 0x1F, for row " + y, word);
        }
        for (int x = left; x < Math.min(canvas.width(), left + wordBits); x++) {
          canvas.pixel(x, y, (bits >> (x - left) & 1) == 1 ? Ink.LIT : Ink.UNLIT);
        }
      }
    }
    String rest = next(C_WORD);
    if (!rest.equals("}")) {
      throw expected("'}' after as many numbers as the width and height need", rest);
    }
    return canvas;
  }

  private int side(String which, String word) {
    int dots = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
    if (dots < 1 || dots > LONGEST_SIDE) {
      throw expected("a " + which + " from 1 to " + LONGEST_SIDE, word);
    }
    return dots;
  }

  /** Returns the next token, or nothing at the end. */
  private String next(Pattern kind) {
    if (!tokens.pattern().equals(kind)) {
      tokens.usePattern(kind);
    }
    while (tokens.find(at)) {
      at = tokens.end();
      if (tokens.group(1) != null) {
        tokenStart = tokens.start();
        return tokens.group(1);
      }
    }
    return "";
  }

  private FileException expected(String what, String found) {
    return error(
        "expected "
            + what
            + ", but "
            + (found.isEmpty() ? "the file ends" : "found " + Quoted.of(found))
            + ". Correct it, or save the picture again.");
  }

  private FileException error(String problem) {
    TextFile before = TextFile.of(name, text.substring(0, tokenStart) + ".");
    return before.error(before.lineCount(), problem);
  }
}
