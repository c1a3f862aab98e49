package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Frame;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Tells which ROM a module has, then pages through that ROM by raw codes. */
final class CharsetDemo implements Demo {
  /** Each known ROM has a different letter here. */
  private static final int TELLTALE = 0xE0;

  private static final int FIRST_CODE = 0x10;
  private static final int CODES = 0x100 - FIRST_CODE;
  private static final int LABEL_WIDTH = 3;

  /** Glyphs rather than text, so that the key is right even when the rom setting is wrong. */
  private static final List<Text> KEY =
      List.of(
          Text.of(glyph("α"), " a00   ", glyph("à"), " a02"),
          Text.of(glyph("β"), " european"),
          Text.of(glyph("Д"), " cyrillic"));

  private final CharacterDisplay lcd;
  private final int keyRows;
  private final int keyPages;
  private final int codesPerRow;

  @Inject
  CharsetDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
    keyRows = Math.min(lcd.rows() - 1, KEY.size());
    keyPages = keyRows == 0 ? 1 : KEY.size() / keyRows;
    codesPerRow = Math.min(16, Integer.highestOneBit(lcd.columns() - LABEL_WIDTH));
  }

  private static Glyph glyph(String letter) {
    return BuiltInFont.glyphOf(letter, Baseline.HIGH).orElseThrow();
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(1500);
  }

  @Override
  public int length() {
    int codesPerPage = codesPerRow * lcd.rows();
    return keyPages + (CODES + codesPerPage - 1) / codesPerPage;
  }

  @Override
  public void show(long frame) {
    int page = Math.floorMod(frame, length());
    lcd.draw(
        page < keyPages
            ? screen -> drawKey(screen, page)
            : screen -> drawCodes(screen, page - keyPages));
  }

  private void drawKey(Frame screen, int page) {
    screen.printCodes(0, 0, TELLTALE);
    screen.print(2, 0, "marks your ROM");
    for (int row = 0; row < keyRows; row++) {
      screen.setLine(1 + row, KEY.get(page * keyRows + row));
    }
  }

  private void drawCodes(Frame screen, int page) {
    for (int row = 0; row < screen.rows(); row++) {
      int first = FIRST_CODE + (page * screen.rows() + row) * codesPerRow;
      if (first <= 0xFF) {
        screen.print(0, row, String.format("%02X", first));
        screen.printCodes(LABEL_WIDTH, row, IntStream.range(first, first + codesPerRow).toArray());
      }
    }
  }
}
