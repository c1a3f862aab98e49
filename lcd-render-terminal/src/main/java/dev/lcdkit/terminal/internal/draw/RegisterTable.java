package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.description.Registers;
import dev.lcdkit.sim.internal.description.Registers.Code;
import dev.lcdkit.sim.internal.description.Registers.Field;
import dev.lcdkit.sim.internal.description.Registers.Row;
import dev.lcdkit.sim.internal.description.Registers.Slot;
import java.util.HexFormat;
import java.util.List;

/** Draws a controller's registers and memories. */
final class RegisterTable {
  private static final int CONTENT_COLUMN = 6;
  private static final int CODES_COLUMN = 9;
  private static final int TEXT_COLUMN = 57;
  private static final int GLYPH_PITCH = 8;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final LcdConfig config;
  private final Pen onGlass;
  private final TextGrid grid;

  private RegisterTable(LcdConfig config, TextGrid grid) {
    this.config = config;
    this.grid = grid;
    onGlass = GlassShades.backlit(config.simColor()).onGround();
  }

  static TextGrid draw(Registers page, LcdConfig config, int width) {
    int ddramRow = page.lines().size();
    int cgramRow = ddramRow + page.ddram().size();
    int dots = page.cgram().isEmpty() ? 0 : page.cgram().get(0).rows().size();
    TextGrid grid = new TextGrid(width, cgramRow + (dots + Braille.HEIGHT - 1) / Braille.HEIGHT);
    RegisterTable table = new RegisterTable(config, grid);
    table.drawLines(page.lines());
    table.drawDdram(page.ddram(), ddramRow);
    table.drawCgram(page.cgram(), cgramRow);
    return grid;
  }

  private void drawLines(List<List<Field>> lines) {
    for (int row = 0; row < lines.size(); row++) {
      int column = 0;
      for (Field field : lines.get(row)) {
        column = grid.print(column, row, field.heading(), Pen.HEADING);
        column = grid.print(column, row, field.values(), Pen.PLAIN);
        column = grid.print(column, row, field.warning(), Pen.ALARM);
      }
    }
  }

  private void drawDdram(List<Row> rows, int top) {
    grid.print(0, top, rows.isEmpty() ? "" : "DDRAM", Pen.HEADING);
    for (int row = 0; row < rows.size(); row++) {
      grid.print(CONTENT_COLUMN, top + row, hex(rows.get(row).address()), Pen.FAINT);
      for (int i = 0; i < rows.get(row).codes().size(); i++) {
        Code code = rows.get(row).codes().get(i);
        Pen plain = code.onGlass() ? onGlass : Pen.PLAIN;
        Pen pen = code.addressed() ? plain.marked(Pen.Mark.REVERSE) : plain;
        // In fours, since a space after every code would not fit 80 columns.
        grid.print(CODES_COLUMN + 2 * i + i / 4, top + row, hex(code.value()), pen);
        String reading = config.rom().characterAt(code.value()).orElse("·");
        grid.put(TEXT_COLUMN + i, top + row, TextGrid.symbolFor(reading), pen);
      }
    }
  }

  private void drawCgram(List<Slot> slots, int top) {
    grid.print(0, top, "CGRAM", Pen.HEADING);
    int left = CONTENT_COLUMN;
    for (Slot slot : slots) {
      grid.print(left, top, hex(slot.address()), Pen.FAINT);
      for (int row = 0; top + row < grid.height(); row++) {
        for (int column = 0; column < 3; column++) {
          char dots = Braille.at(column, row, (x, y) -> isSet(slot.rows(), x, y));
          grid.put(left + 3 + column, top + row, dots, onGlass);
        }
      }
      left += GLYPH_PITCH;
    }
  }

  private static boolean isSet(List<Integer> rows, int x, int y) {
    return y < rows.size() && (rows.get(y) & (0x10 >> x)) != 0;
  }

  private static String hex(int value) {
    return HEX.toHexDigits((byte) value);
  }
}
