package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.internal.description.ModuleDescription;

/** What is drawn around the glass, most first. Margins are in columns and in half rows. */
@SuppressWarnings("ImmutableEnumChecker") // A margin is a record of two ints.
enum Border {
  BOARD(new Margin(3, 3), new Margin(2, 2), new Margin(2, 1)),
  BEZEL(new Margin(0, 0), new Margin(1, 1), new Margin(1, 1)),
  NONE(new Margin(0, 0), new Margin(0, 0), new Margin(0, 0));

  private static final int BOARD_GREEN = 22;
  private static final int BEZEL_GREY = 236;
  private static final Pen GOLD = new Pen(179, BOARD_GREEN);
  private static final Pen SILK = new Pen(151, BOARD_GREEN);
  private static final int HEADER_COLUMN = 5;

  private record Margin(int columns, int halfRows) {}

  private final Margin board;
  private final Margin bezel;
  private final Margin glass;

  Border(Margin board, Margin bezel, Margin glass) {
    this.board = board;
    this.bezel = bezel;
    this.glass = glass;
  }

  /** Returns the columns added on each side. */
  int columns() {
    return board.columns() + bezel.columns() + glass.columns();
  }

  /** Returns the rows added above, and again below. */
  int rows() {
    return (board.halfRows() + bezel.halfRows() + glass.halfRows()) / 2;
  }

  TextGrid around(TextGrid dots, Snapshot module) {
    TextGrid grid = new TextGrid(dots.width() + 2 * columns(), dots.height() + 2 * rows());
    int ground = GlassShades.of(module).ground();
    for (int row = 0; row < grid.height(); row++) {
      for (int column : new int[] {0, board.columns(), board.columns() + bezel.columns()}) {
        int upper = colorAt(grid, column, 2 * row, ground);
        int lower = colorAt(grid, column, 2 * row + 1, ground);
        grid.fillRow(row, column, upper == lower ? ' ' : '▄', new Pen(lower, upper));
      }
    }
    grid.paste(columns(), rows(), dots);
    if (this == BOARD) {
      drawFittings(grid, module.config());
    }
    return grid;
  }

  private int colorAt(TextGrid grid, int column, int halfRow, int ground) {
    int fromSide = column - board.columns();
    int fromEnd = Math.min(halfRow, 2 * grid.height() - 1 - halfRow) - board.halfRows();
    if (fromSide < 0 || fromEnd < 0) {
      return BOARD_GREEN;
    }
    return fromSide < bezel.columns() || fromEnd < bezel.halfRows() ? BEZEL_GREY : ground;
  }

  private static void drawFittings(TextGrid grid, LcdConfig config) {
    ModuleDescription module = Controllers.describe(config);
    int bottom = grid.height() - 1;
    for (int column : new int[] {1, grid.width() - 2}) {
      grid.put(column, 0, 'O', GOLD);
      grid.put(column, bottom, 'O', GOLD);
    }
    int pins = module.header().size();
    int room = grid.width() - 2 * HEADER_COLUMN;
    String header = room >= 2 * pins ? "• ".repeat(pins) : "•".repeat(Math.min(pins, room));
    grid.print(HEADER_COLUMN, 0, header, GOLD);
    String name = module.name();
    grid.print(
        HEADER_COLUMN, bottom, name.length() <= room ? name : config.size().toString(), SILK);
  }
}
