package dev.lcdkit.widget;

import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The shapes of big digits, made of as few different cells as will do. */
final class DigitFont {
  private static final String SYMBOLS = "0123456789-:.";
  private static final int FULL = 0b11111;

  /** Two rows have no room for half-cell strokes, so theirs are two dots thick. */
  static final DigitFont TWO_ROWS =
      new DigitFont(
          Map.of(
              '▀', Glyph.ofRows(FULL, FULL, 0, 0, 0, 0, 0, 0).withFallback('"'),
              '▄', Glyph.ofRows(0, 0, 0, 0, 0, 0, FULL, FULL).withFallback('_'),
              '=', Glyph.ofRows(FULL, FULL, 0, 0, 0, 0, FULL, FULL).withFallback('=')),
          """
          █▀█|▀█ |==█|▀=█|█▄█|█==|█==|▀▀█|█=█|█=█|▄▄|·| |
          █▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█|  |·|.|
          """);

  static final DigitFont FOUR_ROWS =
      new DigitFont(
          Map.of(),
          """
          █▀█|▄█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█|  | | |
          █ █| █ |▄▄█| ▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|▄▄|·| |
          █ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|  |·| |
          █▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█|  | |.|
          """);

  /** For each row, each symbol's cells. */
  private final List<List<Text>> shapes = new ArrayList<>();

  private DigitFont(Map<Character, CharSequence> strokes, String art) {
    for (String line : art.lines().toList()) {
      shapes.add(Arrays.stream(line.split("\\|")).map(shape -> cells(shape, strokes)).toList());
    }
  }

  private static Text cells(String shape, Map<Character, CharSequence> strokes) {
    return Text.of(
        shape
            .chars()
            .mapToObj(cell -> strokes.getOrDefault((char) cell, Character.toString(cell)))
            .toArray(CharSequence[]::new));
  }

  /** Returns the rows of a number, all of one width. */
  List<Text> enlarge(Text number) {
    return IntStream.range(0, shapes.size()).mapToObj(row -> row(number, row)).toList();
  }

  private Text row(Text number, int row) {
    List<CharSequence> parts = new ArrayList<>();
    boolean afterWide = false;
    for (int i = 0; i < number.width(); i++) {
      int symbol = number.cell(i) instanceof String cell ? SYMBOLS.indexOf(cell) : -1;
      Text shape =
          symbol >= 0
              ? shapes.get(row).get(symbol)
              : row == shapes.size() - 1 ? number.slice(i, i + 1) : Text.of(" ");
      boolean wide = shape.width() > 1;
      if (wide && afterWide) {
        parts.add(" ");
      }
      parts.add(shape);
      afterWide = wide;
    }
    return Text.of(parts.toArray(CharSequence[]::new));
  }
}
