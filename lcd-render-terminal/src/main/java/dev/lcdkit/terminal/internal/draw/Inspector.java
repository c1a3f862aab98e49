package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.Registers;
import dev.lcdkit.terminal.internal.draw.ViewState.Inspected;
import java.util.List;

/**
 * A controller's state and its bus's log: side by side if there is room, else one above the other.
 */
public final class Inspector {
  private static final int COLUMN_WIDTH = 78;
  private static final int GUTTER = 2;
  private static final int LOG_ROWS = 8;

  /** Few enough that a graphic module keeps its dots in 24 rows. */
  private static final int GRAPHIC_LOG_ROWS = 4;

  private Inspector() {}

  public static List<Registers> pages(Snapshot module) {
    return Controllers.describe(module.config()).registers(module.controllers(ChipState.class));
  }

  public static int fewestRows(Inspected inspected, int width) {
    int state = state(inspected).height();
    int log =
        Controllers.describe(inspected.snapshot().config()).showsCodes()
            ? LOG_ROWS
            : GRAPHIC_LOG_ROWS;
    return isWide(width) ? Math.max(state, log) : state + log;
  }

  public static TextGrid draw(Inspected inspected, int width, int height) {
    TextGrid state = state(inspected);
    int logColumn = isWide(width) ? COLUMN_WIDTH + GUTTER : 0;
    int logRow = isWide(width) ? 0 : state.height();
    TextGrid grid = new TextGrid(Math.min(width, logColumn + COLUMN_WIDTH), height);
    int top = height > fewestRows(inspected, width) + 2 ? 1 : 0;
    grid.paste(0, top, state);
    grid.paste(
        logColumn,
        top + logRow,
        TransferList.draw(inspected, grid.width() - logColumn, height - top - logRow));
    return grid;
  }

  private static boolean isWide(int width) {
    return width >= COLUMN_WIDTH + GUTTER + TransferList.NARROWEST;
  }

  private static TextGrid state(Inspected inspected) {
    Snapshot module = inspected.snapshot();
    return RegisterTable.draw(pages(module).get(inspected.page()), module.config(), COLUMN_WIDTH);
  }
}
