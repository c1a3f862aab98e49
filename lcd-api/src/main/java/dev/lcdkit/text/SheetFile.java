package dev.lcdkit.text;

import dev.lcdkit.error.FileException;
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

  /** Dots drawn in other marks, which start like a comment. */
  private static final Pattern OTHER_DOTS = Pattern.compile("[-#._*xXoO01·]+");

  private static final Pattern RULE = Pattern.compile("#[-*]+");

  private static final int CELL_WIDTH = 5;
  private static final int CELL_HEIGHT = 8;
  private static final Set<Integer> ONE_CELL_HEIGHTS = Set.of(7, 8, 10, 11);

  private record Art(int line, List<String> rows) {}

  private final TextFile file;
  private final Map<String, Sprite> sprites = new LinkedHashMap<>();
  private final List<Art> frames = new ArrayList<>();
  private final PastedRows pasted = new PastedRows(new Numbers());
  private String name = "";
  private int nameLine;
  private char fallback;
  private boolean inFrame;
  private int numbersLine;
  private int openedLine;

  private SheetFile(TextFile file) {
    this.file = file;
  }

  static Map<String, Sprite> parse(TextFile file) {
    SheetFile reader = new SheetFile(file);
    for (int line = 1; line <= file.lineCount(); line++) {
      reader.read(line, file.line(line));
    }
    if (reader.pasted.isOpen()) {
      throw file.error(reader.openedLine, "a bracket or comment opens here, and never closes.");
    }
    reader.finishSprite();
    return reader.sprites;
  }

  private void read(int line, String text) {
    if (pasted.isOpen()) {
      readNumbers(line, text);
      return;
    }
    if (text.isEmpty()) {
      inFrame = false;
      return;
    }
    if (COMMENT.matcher(text).matches()) {
      warnIfDots(line, text);
      return;
    }
    Matcher header = NAME.matcher(file.requireDecoded(line, text));
    Matcher setting = FALLBACK.matcher(text);
    if (header.matches()) {
      startSprite(line, header.group(1).toLowerCase(Locale.ROOT));
    } else if (!setting.matches() && PastedRows.startsAt(text)) {
      openedLine = line;
      readNumbers(line, text);
    } else if (name.isEmpty() || text.startsWith("[")) {
      throw notAName(line);
    } else if (setting.matches()) {
      readFallback(line, setting.group(1));
    } else {
      readDots(line, text);
    }
  }

  private FileException notAName(int line) {
    return file.error(
        line,
        "expected a one-word name in brackets, such as [heart], but found "
            + Quoted.of(file.line(line))
            + ".");
  }

  private void readNumbers(int line, String text) {
    numbersLine = line;
    pasted.read(text);
  }

  /** Draws pasted numbers as rows of dots. */
  private final class Numbers implements PastedRows.Receiver {
    @Override
    public void name(String variable) {
      if (name.isEmpty() || !frames.isEmpty()) {
        startSprite(numbersLine, variable.toLowerCase(Locale.ROOT));
      }
    }

    @Override
    public void row(int dots) {
      if (name.isEmpty()) {
        throw notAName(numbersLine);
      }
      addRow(
          numbersLine,
          DotArt.draw(CELL_WIDTH, 1, (x, y) -> (dots << x & 0b10000) != 0).strip().intern());
    }

    @Override
    public void end() {
      inFrame = false;
    }

    @Override
    public FileException error(String problem) {
      return file.error(numbersLine, problem);
    }
  }

  private void warnIfDots(int line, String comment) {
    List<String> words = Words.of(comment);
    String marks = String.join("", words);
    boolean spaced = words.size() == marks.length();
    if (!name.isEmpty()
        && marks.length() % CELL_WIDTH == 0
        && OTHER_DOTS.matcher(marks).matches()
        && (spaced || !RULE.matcher(marks).matches())) {
      file.warn(
          line,
          Quoted.of(comment)
              + " is taken as a comment. If it is a row, write '#' for lit and '.' for unlit.");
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
    String character = value.equalsIgnoreCase("space") ? " " : OneCell.in(value);
    if (character == null || character.length() != 1) {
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
    addRow(line, dots);
  }

  private void addRow(int line, String dots) {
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
