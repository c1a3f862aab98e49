package dev.lcdkit.sim.internal.controller.st7920;

import static dev.lcdkit.sim.internal.controller.st7920.St7920Core.DOT_LINES;
import static dev.lcdkit.sim.internal.controller.st7920.St7920Core.WORDS;
import static dev.lcdkit.sim.internal.controller.st7920.TextMode.SIDE;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.chip.GraphicGlass;
import dev.lcdkit.sim.internal.description.ModuleDescription.Geometry;
import java.util.OptionalLong;

/** 256 by 32 dots, cut in the middle, with the right half bonded below the left. */
final class St7920Glass extends GraphicGlass {
  private static final int COMMONS = 32;
  private static final int TEXT_COLUMNS = 16;
  private static final int TEXT_ROWS = 4;

  /** The datasheet gives no rate, so this is an HD44780's. */
  private static final long BLINK_NANOS = 400_000_000;

  private final St7920Core chip;
  private final TextMode text;
  private final boolean showsText;

  St7920Glass(LcdConfig config, Geometry geometry, St7920Core chip) {
    super(config, geometry);
    this.chip = chip;
    text = new TextMode(chip);
    showsText = chip.displayOn() && hasText();
  }

  private boolean hasText() {
    for (int y = 0; y < TEXT_ROWS * SIDE; y += SIDE) {
      for (int column = 0; column < TEXT_COLUMNS; column++) {
        if (!text.read(2 * firstWord(y) + column, dotLine(y)).equals(" ")) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  protected boolean isLit(int x, int y, long time) {
    int word = firstWord(y) + x / SIDE;
    int line = dotLine(y);
    int dots = text.dots(word, line);
    if (chip.graphicsOn) {
      int at = 2 * (line * WORDS + word);
      dots ^= (chip.gdram[at] & 0xFF) << 8 | (chip.gdram[at + 1] & 0xFF);
    }
    boolean blinks =
        chip.blinkOn && time / BLINK_NANOS % 2 == 0 && text.hasCursor(text.address(word, line));
    boolean inverted = blinks != ((chip.inverted >> (line / SIDE) & 1) != 0);
    return chip.displayOn() && inverted != ((dots << (x % SIDE) & 0x8000) != 0);
  }

  /** The chip's own 16x4 characters, if it shows any, read from the top left cell. */
  @Override
  public String read(int column, int row) {
    if (!showsText) {
      return super.read(column, row);
    }
    int y = row * SIDE;
    return column < TEXT_COLUMNS && row < TEXT_ROWS
        ? text.read(2 * firstWord(y) + column, dotLine(y))
        : " ";
  }

  @Override
  public OptionalLong nextBlink(long time) {
    return chip.displayOn() && chip.blinkOn
        ? OptionalLong.of((time / BLINK_NANOS + 1) * BLINK_NANOS)
        : OptionalLong.empty();
  }

  private static int firstWord(int y) {
    return y < COMMONS ? 0 : WORDS / 2;
  }

  private int dotLine(int y) {
    return (y % COMMONS + chip.scroll) % DOT_LINES;
  }
}
