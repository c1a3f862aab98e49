package dev.lcdkit.internal.text.font;

import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.text.unicode.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads Adobe's Glyph Bitmap Distribution Format, for horizontal text of one bit a dot. */
final class BdfReader {
  private static final int XLFD_FIELDS = 15;

  private final FontLines lines;
  private final BitmapFace.Builder face = new BitmapFace.Builder();
  private List<String> words = List.of();
  private String registry = "";
  private String encoding = "";
  private @Nullable Metrics fontBox;
  private @Nullable Integer fontAdvance;
  private @Nullable Integer ascent;
  private @Nullable Integer descent;

  private BdfReader(FontLines lines) {
    this.lines = lines;
  }

  /** Tells whether a line is the first of this format. */
  static boolean recognises(String line) {
    return line.toUpperCase(Locale.ROOT).startsWith("STARTFONT");
  }

  /** Reads what follows the STARTFONT line. */
  static Face read(FontLines lines) throws IOException {
    return new BdfReader(lines).font();
  }

  private Face font() throws IOException {
    String keyword = next();
    while (!keyword.equals("STARTCHAR") && !keyword.equals("ENDFONT")) {
      header(keyword);
      keyword = next();
    }
    Metrics box = fontBox;
    if (box == null) {
      throw lines.error("FONTBOUNDINGBOX is missing. It comes before the first character.");
    }
    int above = ascent != null ? ascent : Math.max(0, -box.top());
    int below = descent != null ? descent : Math.max(0, box.top() + box.height());
    if (above + below == 0) {
      throw lines.error("the font is 0 dots high. Set FONT_ASCENT and FONT_DESCENT.");
    }
    IntUnaryOperator toUnicode = FontEncoding.of(lines.name(), registry, encoding);
    for (; !keyword.equals("ENDFONT"); keyword = next()) {
      require(keyword.equals("STARTCHAR"), "STARTCHAR or ENDFONT");
      character(toUnicode, box);
    }
    if (face.isEmpty()) {
      throw lines.error("the font ends with no character whose ENCODING is in Unicode.");
    }
    if (lines.next()) {
      throw lines.error("more follows ENDFONT. Keep each font in a file of its own.");
    }
    return face.build(above, below);
  }

  private void header(String keyword) {
    switch (keyword) {
      case "FONT" -> {
        String[] fields = value().split("-", -1);
        if (fields.length == XLFD_FIELDS && registry.isEmpty()) {
          registry = fields[XLFD_FIELDS - 2];
          encoding = fields[XLFD_FIELDS - 1];
        }
      }
      case "SIZE" -> requireOneBit(words.size() > 4 ? number(4) : 1);
      case "BITS_PER_PIXEL" -> requireOneBit(number(1));
      case "FONTBOUNDINGBOX" -> fontBox = box();
      case "DWIDTH" -> fontAdvance = size(1);
      case "FONT_ASCENT" -> ascent = size(1);
      case "FONT_DESCENT" -> descent = Math.max(0, offset(1));
      case "CHARSET_REGISTRY" -> registry = value();
      case "CHARSET_ENCODING" -> encoding = value();
      default -> require(!keyword.equals("ENCODING") && !keyword.equals("BITMAP"), "STARTCHAR");
    }
  }

  private void character(IntUnaryOperator toUnicode, Metrics usualBox) throws IOException {
    Integer code = null;
    Integer advance = fontAdvance;
    Metrics box = usualBox;
    String keyword = next();
    for (; !keyword.equals("BITMAP") && !keyword.equals("ENDCHAR"); keyword = next()) {
      switch (keyword) {
        case "ENCODING" -> code = number(1);
        case "DWIDTH" -> advance = size(1);
        case "BBX" -> box = box();
        default -> require(!keyword.equals("STARTCHAR") && !keyword.equals("ENDFONT"), "BITMAP");
      }
    }
    if (code == null) {
      throw lines.error("this character has no ENCODING. Give it one before BITMAP.");
    }
    int offset = face.size();
    if (keyword.equals("BITMAP")) {
      rows(box);
    } else {
      require(box.width() * box.height() == 0, "BITMAP");
    }
    int codePoint = toUnicode.applyAsInt(code);
    if (codePoint != FontEncoding.NONE) {
      int step = advance != null ? advance : box.advance();
      face.add(
          codePoint, new Metrics(step, box.left(), box.top(), box.width(), box.height()), offset);
    }
  }

  /** Reads up to ENDCHAR. A row may be padded with further digits. */
  private void rows(Metrics box) throws IOException {
    int bytes = BitmapFace.rowBytes(box.width(), 1);
    int rows = 0;
    for (step(); !lines.line().equalsIgnoreCase("ENDCHAR"); step()) {
      require(rows++ < box.height() || bytes == 0, "ENDCHAR, after the rows that BBX gives,");
      if (lines.line().length() < 2 * bytes) {
        throw lines.error(
            Quoted.of(lines.line()) + " is too short. This row needs " + 2 * bytes + " digits.");
      }
      lines.appendHex(0, bytes, face);
      for (int at = 2 * bytes; at < lines.line().length(); at++) {
        lines.digit(at);
      }
    }
    if (rows < box.height() && bytes > 0) {
      throw lines.error("the character has " + rows + " rows, but BBX gives " + box.height() + ".");
    }
  }

  private Metrics box() {
    Metrics box = new Metrics(size(1), offset(3), -offset(4) - size(2), size(1), size(2));
    if (!box.isWithinLimits()) {
      throw tooLarge();
    }
    return box;
  }

  private int size(int index) {
    if (offset(index) < 0) {
      throw lines.error(Quoted.of(lines.line()) + " has a negative size.");
    }
    return offset(index);
  }

  private int offset(int index) {
    int dots = number(index);
    if (!Metrics.isSize(Math.abs(dots))) {
      throw tooLarge();
    }
    return dots;
  }

  private RuntimeException tooLarge() {
    return lines.error(
        Quoted.of(lines.line()) + " is past the limit of " + Face.LARGEST + " dots each way.");
  }

  private int number(int index) {
    try {
      return Integer.parseInt(index < words.size() ? words.get(index).replace("\"", "") : "");
    } catch (NumberFormatException e) {
      throw lines.error(Quoted.of(lines.line()) + " needs a whole number as value " + index + ".");
    }
  }

  private String value() {
    return String.join(" ", words.subList(1, words.size())).replace("\"", "");
  }

  private void requireOneBit(int bits) {
    if (bits != 1) {
      throw lines.error("the font has " + bits + " bits a dot. Export it with one, without greys.");
    }
  }

  private void require(boolean found, String expected) {
    if (!found) {
      throw lines.error("expected " + expected + " but found " + Quoted.of(lines.line()) + ".");
    }
  }

  /** Moves to the next line, and returns its keyword. */
  private String next() throws IOException {
    step();
    words = Words.of(lines.line());
    return words.get(0).toUpperCase(Locale.ROOT);
  }

  private void step() throws IOException {
    if (!lines.next()) {
      throw lines.error("the file ends before ENDFONT. Copy or download it again.");
    }
  }
}
