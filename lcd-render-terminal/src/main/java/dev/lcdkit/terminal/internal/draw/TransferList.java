package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.terminal.internal.draw.ViewState.Inspected;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Draws the latest bytes on a module's bus, and under them the latest violations. */
final class TransferList {

  static final int NARROWEST = 60;

  private static final int CONTENT_COLUMN = 6;

  private TransferList() {}

  static TextGrid draw(Inspected inspected, int width, int height) {
    TextGrid grid = new TextGrid(width, height);
    Snapshot module = inspected.snapshot();
    List<String> problems =
        latestViolations(module.violations(), width - CONTENT_COLUMN, Math.max(0, height - 2));
    List<Transfer> all = inspected.transfers();
    int count = Math.max(0, Math.min(all.size(), height - 1 - problems.size()));
    grid.print(0, 0, "Bus", Pen.HEADING);
    int row = 0;
    for (Transfer transfer : all.subList(all.size() - count, all.size())) {
      String chip = Controllers.describe(module.config()).chipName(transfer.controller());
      grid.print(CONTENT_COLUMN, row++, chip + transfer, transfer.lost() ? Pen.ALARM : Pen.PLAIN);
    }
    row = Math.max(1, row);
    int column = grid.print(0, row, "Violations ", Pen.HEADING);
    long total = module.violationCount();
    grid.print(column, row, total == 0 ? "none" : "" + total, total == 0 ? Pen.FAINT : Pen.ALARM);
    for (String line : problems) {
      grid.print(CONTENT_COLUMN, ++row, line, Pen.ALARM);
    }
    return grid;
  }

  /** The latest may take all the rows; older ones are added while half are left for the bytes. */
  private static List<String> latestViolations(List<Violation> violations, int width, int rows) {
    List<String> lines = new ArrayList<>();
    for (int i = violations.size() - 1; i >= 0; i--) {
      List<String> wrapped = wrap(violations.get(i).toString(), Math.max(1, width));
      if (!lines.isEmpty() && lines.size() + wrapped.size() > rows / 2) {
        break;
      }
      lines.addAll(0, wrapped);
    }
    return lines.subList(0, Math.min(rows, lines.size()));
  }

  private static List<String> wrap(String text, int width) {
    return Pattern.compile("\\S.{0," + (width - 1) + "}(?= |$)|\\S{" + width + "}")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
