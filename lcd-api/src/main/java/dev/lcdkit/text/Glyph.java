package dev.lcdkit.text;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.dots.DotArt;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A picture for one cell, five dots wide. Use it wherever text goes: the display finds it a CGRAM
 * slot. To put one among words use {@link Text#of}, since {@code +} keeps only its fallback.
 *
 * <pre>{@code
 * Glyph heart = Glyph.of("""
 *     .....
 *     .#.#.
 *     #####
 *     #####
 *     .###.
 *     ..#..
 *     .....
 *     """);
 * lcd.setLine(0, Text.of("I ", heart, " Java"));
 * }</pre>
 *
 * <p>Glyphs are immutable, and equal when their dots are.
 */
public final class Glyph implements CharSequence {
  private static final int WIDTH = 5;
  private static final int FULL_ROW = 0b11111;

  private final long dots;
  private final int height;
  private final char fallback;

  private Glyph(long dots, int height, char fallback) {
    this.dots = dots;
    this.height = height;
    this.fallback = fallback;
  }

  /**
   * Reads lines of five dots, {@code #} lit and {@code .} not: 7 or 8 lines for the 5x8 font, 10 or
   * 11 for 5x10. Or reads the rows as numbers, pasted with or without the array around them: {@code
   * B00100}, {@code 0b00100}, {@code 0x04} or {@code 4}.
   */
  public static Glyph of(String dotArt) {
    List<String> lines = DotArt.lines(requireNonNull(dotArt, "dotArt"));
    for (String line : lines) {
      if (PastedRows.startsAt(line)) {
        return ofPasted(lines);
      }
    }
    int[] rows = new int[lines.size()];
    for (int y = 0; y < rows.length; y++) {
      String line = lines.get(y);
      if (line.length() != WIDTH || !DotArt.isDots(line)) {
        throw new UsageException(
            "Line "
                + (y + 1)
                + " of the glyph is "
                + Quoted.of(line)
                + ". Write five dots, '#' for lit and '.' for unlit.");
      }
      rows[y] = DotArt.bits(line);
    }
    return ofRows(rows);
  }

  private static Glyph ofPasted(List<String> lines) {
    IntStream.Builder rows = IntStream.builder();
    PastedRows reader =
        new PastedRows(
            new PastedRows.Receiver() {
              @Override
              public void row(int dots) {
                rows.add(dots);
              }

              @Override
              public UsageException error(String problem) {
                return new UsageException("In the glyph, " + problem);
              }
            });
    lines.forEach(line -> reader.read(TextFile.trim(line)));
    return ofRows(rows.build().toArray());
  }

  /** Takes 7, 8, 10 or 11 rows from the top, each 0 to 31, with bit 4 as the left dot. */
  public static Glyph ofRows(int... rows) {
    if (requireNonNull(rows, "rows").length < 7 || rows.length == 9 || rows.length > 11) {
      throw new UsageException(
          "A glyph has 7 or 8 rows (5x8), or 10 or 11 (5x10), but this has " + rows.length + ".");
    }
    long dots = 0;
    for (int y = 0; y < rows.length; y++) {
      if (rows[y] < 0 || rows[y] > FULL_ROW) {
        throw new UsageException(
            "Row " + y + " of the glyph is " + rows[y] + ". Five dots make 0 to 31 (0b11111).");
      }
      dots |= (long) rows[y] << (WIDTH * y);
    }
    return new Glyph(dots, Math.max(8, rows.length), '?');
  }

  /** Returns the number of rows: 8, 10 or 11. */
  public int height() {
    return height;
  }

  /** Returns a row's five dots, bit 4 on the left, or 0 outside the glyph. */
  public int row(int y) {
    return y < 0 || y >= height ? 0 : (int) (dots >>> (WIDTH * y)) & FULL_ROW;
  }

  /** Returns the same dots with another character to show when no slot is free. */
  public Glyph withFallback(char character) {
    if (Character.isISOControl(character) || Character.isSurrogate(character)) {
      throw new UsageException(
          "A glyph's fallback must be visible or a space, not " + Quoted.of(character) + ".");
    }
    return new Glyph(dots, height, character);
  }

  /** Returns the character shown when no slot is free, {@code ?} unless it was chosen. */
  public char fallback() {
    return fallback;
  }

  /** Returns the dots as {@link #of} reads them, each line ending in a line feed. */
  public String toDotArt() {
    return DotArt.draw(WIDTH, height, (x, y) -> (row(y) >> (WIDTH - 1 - x) & 1) != 0);
  }

  @Override
  public int length() {
    return 1;
  }

  @Override
  public char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return start == 0 && end == 1 ? this : toString().substring(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glyph glyph && dots == glyph.dots;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(dots);
  }

  /** Returns the fallback. */
  @Override
  public String toString() {
    return String.valueOf(fallback);
  }
}
