package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.state.Hd44780State;
import java.util.HexFormat;

/** Draws an HD44780's registers and both its memories. */
final class Hd44780Sheet {
  private static final int CODES_PER_ROW = 20;
  private static final int DDRAM_ROW = 2;
  private static final int DDRAM_ROWS = 4;
  private static final int CGRAM_ROW = DDRAM_ROW + DDRAM_ROWS;
  private static final int CONTENT_COLUMN = 6;
  private static final int CODES_COLUMN = 9;
  private static final int TEXT_COLUMN = 57;
  private static final int GLYPH_PITCH = 8;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final Snapshot module;
  private final int controller;
  private final Hd44780State chip;
  private final int glyphHeight;
  private final Pen onGlass;
  private final Sheet sheet;

  private Hd44780Sheet(Snapshot module, int controller, int width) {
    this.module = module;
    this.controller = controller;
    chip = module.hd44780(controller);
    glyphHeight = chip.tallFont() ? 11 : 8;
    onGlass = Shades.backlit(module.config().simColor()).onGround();
    sheet = new Sheet(width, CGRAM_ROW + (glyphHeight + Braille.HEIGHT - 1) / Braille.HEIGHT);
  }

  static Sheet draw(Snapshot module, int controller, int width) {
    Hd44780Sheet drawing = new Hd44780Sheet(module, controller, width);
    drawing.drawRegisters();
    drawing.drawDdram();
    drawing.drawCgram();
    return drawing.sheet;
  }

  private void drawRegisters() {
    boolean several = module.config().size().controllers() > 1;
    sheet.print(0, 0, several ? "E" + (controller + 1) : "Chip", Pen.HEADING);
    String registers =
        String.join(
            "  ",
            "address 0x" + hex(chip.address()) + (chip.cgramSelected() ? " CGRAM" : " DDRAM"),
            "shift " + chip.shift(),
            chip.eightBit() ? "8-bit" : "4-bit",
            chip.twoLines() ? "2 lines" : "1 line",
            chip.tallFont() ? "5x10" : "5x8");
    int column = sheet.print(CONTENT_COLUMN, 0, registers, Pen.PLAIN);
    sheet.print(column + 2, 0, chip.nibblePending() ? "half a byte in" : "", Pen.ALARM);
    String modes =
        String.join(
            "  ",
            flag("display", chip.displayOn()),
            flag("cursor", chip.cursorOn()),
            flag("blink", chip.blinkOn()),
            chip.increments() ? "increment" : "decrement",
            flag("autoscroll", chip.autoscroll()));
    sheet.print(CONTENT_COLUMN, 1, modes, Pen.PLAIN);
  }

  private void drawDdram() {
    sheet.print(0, DDRAM_ROW, "DDRAM", Pen.HEADING);
    for (int row = 0; row < DDRAM_ROWS; row++) {
      int first = chip.twoLines() ? row / 2 * 0x40 + row % 2 * CODES_PER_ROW : row * CODES_PER_ROW;
      sheet.print(CONTENT_COLUMN, DDRAM_ROW + row, hex(first), Pen.FAINT);
      for (int i = 0; i < CODES_PER_ROW; i++) {
        int code = chip.ddram(first + i);
        Pen pen = penFor(first + i);
        // In fours, since a space after every code would not fit 80 columns.
        sheet.print(CODES_COLUMN + 2 * i + i / 4, DDRAM_ROW + row, hex(code), pen);
        String reading = module.config().rom().characterAt(code).orElse("·");
        sheet.put(TEXT_COLUMN + i, DDRAM_ROW + row, Sheet.symbolFor(reading), pen);
      }
    }
  }

  private Pen penFor(int address) {
    Pen pen = module.showsAddress(controller, address) ? onGlass : Pen.PLAIN;
    return !chip.cgramSelected() && address == chip.address() ? pen.marked(Pen.Mark.REVERSE) : pen;
  }

  private void drawCgram() {
    sheet.print(0, CGRAM_ROW, "CGRAM", Pen.HEADING);
    int bytesPerGlyph = chip.tallFont() ? 16 : 8;
    for (int slot = 0; slot < 64 / bytesPerGlyph; slot++) {
      int left = CONTENT_COLUMN + slot * GLYPH_PITCH;
      int first = slot * bytesPerGlyph;
      sheet.print(left, CGRAM_ROW, hex(first), Pen.FAINT);
      for (int row = 0; CGRAM_ROW + row < sheet.height(); row++) {
        for (int column = 0; column < 3; column++) {
          char dots = Braille.at(column, row, (x, y) -> isSet(first, x, y));
          sheet.put(left + 3 + column, CGRAM_ROW + row, dots, onGlass);
        }
      }
    }
  }

  private boolean isSet(int glyphAddress, int x, int y) {
    return y < glyphHeight && (chip.cgram(glyphAddress + y) & (0x10 >> x)) != 0;
  }

  private static String flag(String name, boolean on) {
    return name + (on ? " on" : " off");
  }

  private static String hex(int value) {
    return HEX.toHexDigits((byte) value);
  }
}
