package dev.lcdkit.text;

import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.dots.DotArt;
import dev.lcdkit.internal.text.unicode.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the format of a {@link GlyphSheet}. */
final class SheetFile {
  private static final Pattern NAME = Pattern.compile("\\[\\h*+([\\p{L}\\p{N}_.-]++)\\h*+]");
  private static final Pattern FALLBACK = Pattern.compile("(?i)fallback\\h*+[:=]\\h*+(.*)");

  /** A '#' is also a lit dot, so it opens a comment only when a space and words follow. */
  private static final Pattern COMMENT = Pattern.compile("(//|#\\h++[^#.]).*");

  private static final int CELL_WIDTH = 5;
  private static final int CELL_HEIGHT = 8;
  private static final Set<Integer> ONE_CELL_HEIGHTS = Set.of(7, 8, 10, 11);

  private record Art(int line, List<String> rows) {}

  private final TextFile file;
  private final Map<String, Sprite> sprites = new LinkedHashMap<>();
  private final List<Art> frames = new ArrayList<>();
  private String name = "";
  private int nameLine;
  private char fallback;
  private boolean inFrame;

  private SheetFile(TextFile file) {
    this.file = file;
  }

  static Map<String, Sprite> parse(TextFile file) {
    SheetFile reader = new SheetFile(file);
    for (int line = 1; line <= file.lineCount(); line++) {
      reader.read(line, file.line(line));
    }
    reader.finishSprite();
    return reader.sprites;
  }

  private void read(int line, String text) {
    if (text.isEmpty()) {
      inFrame = false;
      return;
    }
    if (COMMENT.matcher(text).matches()) {
      return;
    }
    Matcher header = NAME.matcher(file.requireDecoded(line, text));
    Matcher setting = FALLBACK.matcher(text);
    if (header.matches()) {
      startSprite(line, header.group(1).toLowerCase(Locale.ROOT));
    } else if (name.isEmpty() || text.startsWith("[")) {
      throw file.error(
          line,
          "expected a one-word name in brackets, such as [heart], but found "
              + Quoted.of(text)
              + ".");
    } else if (setting.matches()) {
      readFallback(line, setting.group(1));
    } else {
      readDots(line, text);
    }
  }

  private void startSprite(int line, String newName) {
    finishSprite();
    if (sprites.containsKey(newName)) {
      throw file.error(line, Quoted.of(newName) + " is already in this sheet. Rename one of them.");
    }
    name = newName;
    nameLine = line;
    fallback = '?';
    inFrame = false;
    frames.clear();
  }

  private void readFallback(int line, String value) {
    String character = value.equalsIgnoreCase("space") ? " " : Text.of(value).toString();
    if (character.length() != 1 || Character.isISOControl(character.charAt(0))) {
      throw file.error(
          line, "a fallback is one character or 'space', not " + Quoted.of(value) + ".");
    }
    fallback = character.charAt(0);
  }

  private void readDots(int line, String text) {
    String dots = String.join("", Words.of(text));
    if (!DotArt.isDots(dots)) {
      throw file.error(
          line,
          Quoted.of(text)
              + " is not a row of dots. Write '#' for lit and '.' for unlit; start a comment with '//'.");
    }
    if (dots.length() % CELL_WIDTH != 0) {
      throw file.error(line, "this row has " + dots.length() + " dots, but each cell has five.");
    }
    int width = frames.isEmpty() ? dots.length() : frames.get(0).rows().get(0).length();
    if (dots.length() != width) {
      throw file.error(
          line,
          "this row has "
              + dots.length()
              + " dots, but the first of "
              + Quoted.of(name)
              + " has "
              + width
              + ".");
    }
    if (!inFrame) {
      frames.add(new Art(line, new ArrayList<>()));
      inFrame = true;
    }
    frames.get(frames.size() - 1).rows().add(dots);
  }

  private void finishSprite() {
    if (name.isEmpty()) {
      return;
    }
    if (frames.isEmpty()) {
      throw file.error(nameLine, Quoted.of(name) + " has no dots under it.");
    }
    sprites.put(name, Sprite.of(frames.stream().map(this::cellRows).toList()));
  }

  private List<Text> cellRows(Art frame) {
    int height = frame.rows().size();
    if (!ONE_CELL_HEIGHTS.contains(height) && height % CELL_HEIGHT != 0) {
      throw file.error(
          frame.line(),
          "this frame is "
              + height
              + " dots high. Draw 7, 8, 10 or 11 rows for one cell, or 8 for"
              + " each of several, with blank lines only between frames.");
    }
    int firstHeight = frames.get(0).rows().size();
    if (height != firstHeight) {
      throw file.error(
          frame.line(),
          "this frame is " + height + " dots high, but the first is " + firstHeight + ".");
    }
    int cellHeight = ONE_CELL_HEIGHTS.contains(height) ? height : CELL_HEIGHT;
    List<Text> rows = new ArrayList<>();
    for (int top = 0; top < height; top += cellHeight) {
      rows.add(cells(frame.rows().subList(top, top + cellHeight)));
    }
    return rows;
  }

  private Text cells(List<String> art) {
    CharSequence[] cells = new CharSequence[art.get(0).length() / CELL_WIDTH];
    for (int i = 0; i < cells.length; i++) {
      int left = i * CELL_WIDTH;
      int[] rows =
          art.stream()
              .mapToInt(row -> DotArt.bits(row.substring(left, left + CELL_WIDTH)))
              .toArray();
      boolean empty = Arrays.stream(rows).allMatch(row -> row == 0);
      cells[i] = empty ? " " : Glyph.ofRows(rows).withFallback(fallback);
    }
    return Text.of(cells);
  }
}
