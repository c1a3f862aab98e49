package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.state.Ks0108State;
import dev.lcdkit.terminal.internal.draw.Scene.Inspected;
import java.util.Locale;

/**
 * A controller's state and its bus's log: side by side if there is room, else one above the other.
 */
final class Inspector {
  private static final int COLUMN_WIDTH = 78;
  private static final int GUTTER = 2;
  private static final int LOG_ROWS = 8;

  /** Few enough that a graphic module keeps its dots in 24 rows. */
  private static final int GRAPHIC_LOG_ROWS = 4;

  private Inspector() {}

  static int fewestRows(Inspected inspected, int width) {
    int state = state(inspected).height();
    int log = inspected.snapshot().config().size().isGraphic() ? GRAPHIC_LOG_ROWS : LOG_ROWS;
    return isWide(width) ? Math.max(state, log) : state + log;
  }

  static Sheet draw(Inspected inspected, int width, int height) {
    Sheet state = state(inspected);
    int logColumn = isWide(width) ? COLUMN_WIDTH + GUTTER : 0;
    int logRow = isWide(width) ? 0 : state.height();
    Sheet sheet = new Sheet(Math.min(width, logColumn + COLUMN_WIDTH), height);
    int top = height > fewestRows(inspected, width) + 2 ? 1 : 0;
    sheet.paste(0, top, state);
    sheet.paste(
        logColumn,
        top + logRow,
        BusLog.draw(inspected, sheet.width() - logColumn, height - top - logRow));
    return sheet;
  }

  private static boolean isWide(int width) {
    return width >= COLUMN_WIDTH + GUTTER + BusLog.NARROWEST;
  }

  private static Sheet state(Inspected inspected) {
    Snapshot module = inspected.snapshot();
    return module.config().size().isGraphic()
        ? graphicState(module)
        : Hd44780Sheet.draw(module, inspected.controller(), COLUMN_WIDTH);
  }

  /** Its memory is the glass, which is on show already. */
  private static Sheet graphicState(Snapshot module) {
    Sheet sheet = new Sheet(COLUMN_WIDTH, 1);
    int column = 0;
    for (int half = 0; half < 2; half++) {
      Ks0108State chip = module.ks0108(half);
      column = sheet.print(column, 0, half == 0 ? "Left " : "Right ", Pen.HEADING);
      String state =
          String.format(
              Locale.ROOT,
              "%-3s page %d column %-2d start %-2d   ",
              chip.displayOn() ? "on" : "off",
              chip.page(),
              chip.column(),
              chip.startLine());
      column = sheet.print(column, 0, state, Pen.PLAIN);
    }
    return sheet;
  }
}
