package dev.lcdkit.terminal.internal.window;

import com.googlecode.lanterna.TextColor;
import dev.lcdkit.terminal.internal.draw.Braille;
import dev.lcdkit.terminal.internal.draw.Inspector;
import dev.lcdkit.terminal.internal.draw.Pen;
import dev.lcdkit.terminal.internal.draw.TextGrid;
import dev.lcdkit.terminal.internal.draw.ViewState.Inspected;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Optional;
import javax.swing.JComponent;

/** Draws the terminal's inspector, character by character. */
@SuppressWarnings("serial")
final class InspectorPanel extends JComponent {
  private static final int COLUMNS = 80;
  private static final int EXTRA_LOG_ROWS = 2;
  private static final Font PLAIN = new Font(Font.MONOSPACED, Font.PLAIN, 13);
  private static final Font BOLD = PLAIN.deriveFont(Font.BOLD);

  private final FontMetrics metrics = getFontMetrics(PLAIN);
  private final int cellWidth = metrics.charWidth('0');
  private final int cellHeight = 2 * cellWidth;
  private Optional<Inspected> inspected = Optional.empty();

  void show(Optional<Inspected> next) {
    inspected = next;
    Dimension size =
        next.map(each -> Inspector.fewestRows(each, COLUMNS) + EXTRA_LOG_ROWS)
            .map(rows -> new Dimension((COLUMNS + 2) * cellWidth, rows * cellHeight))
            .orElseGet(Dimension::new);
    if (!size.equals(getPreferredSize())) {
      setPreferredSize(size);
      revalidate();
    }
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    ((Graphics2D) graphics)
        .setRenderingHint(
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    inspected
        .map(each -> Inspector.draw(each, getWidth() / cellWidth - 2, getHeight() / cellHeight))
        .ifPresent(grid -> paintGrid(graphics, grid));
  }

  private void paintGrid(Graphics graphics, TextGrid grid) {
    int left = (getWidth() - grid.width() * cellWidth) / 2;
    for (int row = 0; row < grid.height(); row++) {
      for (int column = 0; column < grid.width(); column++) {
        int x = left + column * cellWidth;
        paintCell(
            graphics, x, row * cellHeight, grid.symbolAt(column, row), grid.penAt(column, row));
      }
    }
  }

  private void paintCell(Graphics graphics, int x, int y, char symbol, Pen pen) {
    Color ink = color(pen.foreground(), Theme.TEXT);
    Color paper = color(pen.background(), Theme.GROUND);
    boolean reverse = pen.mark() == Pen.Mark.REVERSE;
    graphics.setColor(reverse ? ink : paper);
    graphics.fillRect(x, y, cellWidth, cellHeight);
    graphics.setColor(reverse ? paper : ink);
    if (Braille.isPattern(symbol)) {
      paintDots(graphics, x, y, symbol);
    } else if (symbol != ' ') {
      graphics.setFont(pen.mark() == Pen.Mark.BOLD ? BOLD : PLAIN);
      graphics.drawString(String.valueOf(symbol), x, y + cellHeight * 3 / 4);
    }
  }

  /** Few fonts have braille, and a glyph reads better in square dots. */
  private void paintDots(Graphics graphics, int left, int top, char pattern) {
    int pitch = cellWidth / Braille.WIDTH;
    for (int y = 0; y < Braille.HEIGHT; y++) {
      for (int x = 0; x < Braille.WIDTH; x++) {
        if (Braille.hasDot(pattern, x, y)) {
          graphics.fillRect(left + x * pitch, top + y * pitch, pitch - 1, pitch - 1);
        }
      }
    }
  }

  private static Color color(int number, Color byDefault) {
    if (number == Pen.DEFAULT) {
      return byDefault;
    }
    TextColor color = new TextColor.Indexed(number);
    return new Color(color.getRed(), color.getGreen(), color.getBlue());
  }
}
