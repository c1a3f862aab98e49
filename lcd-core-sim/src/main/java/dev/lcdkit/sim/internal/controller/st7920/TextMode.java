package dev.lcdkit.sim.internal.controller.st7920;

import static dev.lcdkit.sim.internal.controller.st7920.St7920Core.WORDS;

import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What an ST7920's character generator makes of DDRAM: four lines of 16 words, each word 16 dots
 * square. ASCII is the built-in font at twice its height, and any other ROM character a box.
 */
record TextMode(St7920Core chip) {
  static final int SIDE = 16;
  private static final int FIRST_CHINESE = 0xA1;

  /** Loaded with the first letter, so that a picture alone never reads the font. */
  private static final class Ascii {
    static final List<Glyph> GLYPHS =
        IntStream.rangeClosed(' ', '~')
            .mapToObj(code -> BuiltInFont.glyphOf(Character.toString(code), Baseline.HIGH))
            .map(glyph -> glyph.orElseGet(() -> Glyph.ofRows(0, 0, 0, 0, 0, 0, 0, 0)))
            .toList();

    private Ascii() {}
  }

  /** Returns the 16 dots of a word on a line of dots, bit 15 leftmost. */
  int dots(int word, int dotLine) {
    int address = address(word, dotLine);
    int y = dotLine % SIDE;
    if (chip.cursorOn && y == SIDE - 1 && hasCursor(address)) {
      return 0xFFFF;
    }
    int left = code(2 * address);
    int right = code(2 * address + 1);
    if (left == 0) {
      int at = 2 * ((right >> 1 & 3) * SIDE + y);
      return (chip.cgram[at] & 0xFF) << 8 | (chip.cgram[at + 1] & 0xFF);
    } else if (left >= FIRST_CHINESE) {
      return box(y, 0x7FFE, 0x4002);
    }
    return halfWidth(left, y) << 8 | halfWidth(right, y);
  }

  /** Returns what a person would read in a half of a word. */
  String read(int column, int dotLine) {
    int first = 2 * address(column / 2, dotLine);
    int code = code(first + column % 2);
    boolean wide = code(first) == 0 || code(first) >= FIRST_CHINESE;
    return wide || !isAscii(code) ? Glass.UNKNOWN : Character.toString(code);
  }

  /** Returns the address that a word of the glass shows, once the text is shifted. */
  int address(int word, int dotLine) {
    return dotLine / SIDE * WORDS + (word + chip.shift) % WORDS;
  }

  boolean hasCursor(int address) {
    return chip.memory == St7920Core.Memory.DDRAM && chip.address == address;
  }

  private int code(int at) {
    return chip.ddram[at] & 0xFF;
  }

  private static int halfWidth(int code, int y) {
    if (code == ' ') {
      return 0;
    }
    return isAscii(code) ? Ascii.GLYPHS.get(code - ' ').row(y / 2) << 2 : box(y, 0x7E, 0x42);
  }

  private static boolean isAscii(int code) {
    return code >= ' ' && code <= '~';
  }

  private static int box(int y, int edge, int sides) {
    if (y == 0 || y == SIDE - 1) {
      return 0;
    }
    return y == 1 || y == SIDE - 2 ? edge : sides;
  }
}
