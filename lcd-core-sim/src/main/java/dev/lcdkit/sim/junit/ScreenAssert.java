package dev.lcdkit.sim.junit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Display;
import dev.lcdkit.config.Size;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import dev.lcdkit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Assertions on what an emulated glass shows. Use them in any test framework: a failure is an
 * {@link AssertionError} that draws both screens and marks the differences.
 */
public final class ScreenAssert {
  private final Snapshot screen;

  private ScreenAssert(Snapshot screen) {
    this.screen = screen;
  }

  /** Begins assertions on what a display shows now; with {@code updates=background}, flushed. */
  public static ScreenAssert assertScreen(Display display) {
    requireNonNull(display, "display");
    if (display.config().updates() == UpdateMode.BACKGROUND && display.isOpen()) {
      display.flush();
    }
    return assertScreen(Emulator.of(display).snapshot());
  }

  /** Begins assertions on a snapshot. */
  public static ScreenAssert assertScreen(Snapshot snapshot) {
    requireNonNull(snapshot, "snapshot");
    return new ScreenAssert(snapshot);
  }

  /**
   * Asserts the whole screen's text. Rows are padded with spaces, missing rows must be blank, and a
   * text block counts as its lines. Characters that look the same match, and a {@link Glyph} in a
   * {@link Text} is compared dot for dot.
   */
  public ScreenAssert hasRows(CharSequence... rows) {
    requireNonNull(rows, "rows");
    List<Text> expected =
        Arrays.stream(rows)
            .flatMap(
                row ->
                    row instanceof String block && !block.isEmpty()
                        ? block.lines().map(Text::of)
                        : Stream.of(Text.of(row)))
            .toList();
    return compareRows(expected);
  }

  /** Asserts one row, as {@link #hasRows} does, whatever the others show. */
  public ScreenAssert hasRow(int row, CharSequence text) {
    requireNonNull(text, "text");
    List<Text> expected = new ArrayList<>(screen.rows().stream().map(Text::of).toList());
    if (row < 0 || row >= expected.size()) {
      throw new UsageException(
          "There is no row " + row + ". Give 0 to " + (expected.size() - 1) + ".");
    }
    expected.set(row, Text.of(text));
    return compareRows(expected);
  }

  private ScreenAssert compareRows(List<Text> expected) {
    Size size = screen.config().size();
    List<String> marks = new ArrayList<>();
    StringBuilder glyphs = new StringBuilder();
    for (int row = 0; row < Math.max(size.rows(), expected.size()); row++) {
      Text text = row < expected.size() ? expected.get(row) : Text.of();
      StringBuilder mark = new StringBuilder();
      for (int column = 0; column < Math.max(size.columns(), text.width()); column++) {
        boolean onGlass = row < size.rows() && column < size.columns();
        CharSequence cell = column < text.width() ? text.cell(column) : " ";
        boolean right = onGlass && shows(column, row, cell);
        mark.append(right ? ' ' : '^');
        if (onGlass && !right && cell instanceof Glyph glyph) {
          glyphs.append(ScreenDiff.glyphs(column, row, dotsOf(glyph), dotsAt(column, row)));
        }
      }
      marks.add(mark.toString());
    }
    return check(
        "text",
        expected.stream().map(ScreenDiff::spell).toList(),
        screen.rows(),
        marks,
        glyphs.toString());
  }

  /** Asserts every dot of the glass: a line for each row, {@code #} lit and {@code .} not. */
  public ScreenAssert hasDots(String dotArt) {
    requireNonNull(dotArt, "dotArt");
    return compareDots(parse(dotArt), screen.dots());
  }

  /** Asserts the dots of a rectangle as large as the art, whose top left dot is (x, y). */
  public ScreenAssert hasDotsAt(int x, int y, String dotArt) {
    requireNonNull(dotArt, "dotArt");
    List<String> expected = parse(dotArt);
    int width = expected.stream().mapToInt(String::length).max().orElse(0);
    if (x < 0 || y < 0 || x > screen.width() - width || y > screen.height() - expected.size()) {
      throw new UsageException(
          width
              + "x"
              + expected.size()
              + " dots at ("
              + x
              + ", "
              + y
              + ") do not fit on this glass of "
              + screen.width()
              + "x"
              + screen.height()
              + ".");
    }
    return compareDots(
        expected,
        screen.dots().subList(y, y + expected.size()).stream()
            .map(row -> row.substring(x, x + width))
            .toList());
  }

  /** Asserts that the backlight gives any light, or none. */
  public ScreenAssert hasBacklightOn(boolean on) {
    return checkBacklight(screen.backlightOn() == on, on ? "lit" : "dark");
  }

  /**
   * Asserts the light that the backlight gives, as {@link Snapshot#backlightShown()} has it. Each
   * LED that is lit may be one step off, since chips round.
   */
  public ScreenAssert hasBacklight(Rgb light) {
    Rgb shown = screen.backlightShown();
    return checkBacklight(
        isNear(requireNonNull(light, "light").red(), shown.red())
            && isNear(light.green(), shown.green())
            && isNear(light.blue(), shown.blue()),
        light.toString());
  }

  private static boolean isNear(int expected, int actual) {
    return Math.abs(expected - actual) <= 1 && (expected == 0) == (actual == 0);
  }

  private ScreenAssert checkBacklight(boolean right, String expected) {
    if (!right) {
      throw new AssertionError(
          "Expected the backlight to be "
              + expected
              + ", but it is "
              + (screen.backlightOn() ? screen.backlightShown() : "dark")
              + ".");
    }
    return this;
  }

  /** Spaces are dropped, so that cells can be set apart. */
  private static List<String> parse(String dotArt) {
    List<String> rows =
        dotArt
            .replace("\uFEFF", "")
            .lines()
            .map(line -> line.replaceAll("\\h", ""))
            .filter(line -> !line.isEmpty())
            .toList();
    if (rows.isEmpty() || !rows.stream().allMatch(row -> row.matches("[#.]+"))) {
      throw new UsageException(
          "Expected dots must be lines of # (lit) and . (not lit), with spaces if you like.");
    }
    return rows;
  }

  private ScreenAssert compareDots(List<String> expected, List<String> actual) {
    List<String> marks = new ArrayList<>();
    for (int y = 0; y < Math.max(expected.size(), actual.size()); y++) {
      String want = y < expected.size() ? expected.get(y) : "";
      String have = y < actual.size() ? actual.get(y) : "";
      StringBuilder mark = new StringBuilder();
      for (int x = 0; x < Math.max(want.length(), have.length()); x++) {
        mark.append(want.regionMatches(x, have, x, 1) ? ' ' : '^');
      }
      marks.add(mark.toString());
    }
    return check("dots", expected, actual, marks, "");
  }

  private ScreenAssert check(
      String what, List<String> expected, List<String> actual, List<String> marks, String details) {
    if (!marks.stream().allMatch(String::isBlank)) {
      throw new AssertionError(ScreenDiff.describe(what, expected, actual, marks) + details);
    }
    return this;
  }

  private boolean shows(int column, int row, CharSequence cell) {
    if (cell instanceof Glyph glyph) {
      return dotsOf(glyph).equals(dotsAt(column, row));
    }
    String expected = cell.toString();
    String actual = screen.characterAt(column, row);
    if (expected.equals(actual)) {
      return true;
    }
    Rom rom = screen.config().rom();
    Optional<Glyph> shape = BuiltInFont.glyphOf(expected, rom.baseline());
    return (shape.isPresent() && shape.equals(BuiltInFont.glyphOf(actual, rom.baseline())))
        || (rom.codeOf(expected).isPresent() && rom.codeOf(expected).equals(rom.codeOf(actual)));
  }

  private List<String> dotsOf(Glyph glyph) {
    return Stream.concat(glyph.toDotArt().lines(), Stream.generate(() -> "....."))
        .limit(screen.cellHeight())
        .toList();
  }

  private List<String> dotsAt(int column, int row) {
    int x = column * screen.cellWidth();
    int y = row * screen.cellHeight();
    return screen.dots().subList(y, y + screen.cellHeight()).stream()
        .map(line -> line.substring(x, x + 5))
        .toList();
  }
}
