package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.terminal.internal.draw.ViewState.ModuleView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Lays a view out: the modules, under them the inspector, and the keys on the last row. */
public final class ViewLayout {
  private ViewLayout() {}

  /** Returns the whole terminal. When room is short, the glass comes before all else. */
  public static TextGrid live(ViewState view, int width, int height) {
    TextGrid page = new TextGrid(width, height);
    int glassRows = sum(view, module -> module.snapshot().config().size().rows());
    int statusRows = sum(view, module -> module.status().isEmpty() ? 0 : 1);
    List<TextGrid> footer = footer(view, width);
    int footerRows = Math.max(0, Math.min(footer.size(), height - glassRows - statusRows));
    int room = height - footerRows;
    int inspectorRows = view.inspected().map(each -> Inspector.fewestRows(each, width)).orElse(0);
    List<ModuleLayout> fits = fit(view, width, room - statusRows - inspectorRows);

    int spare = room - statusRows - fits.stream().mapToInt(ModuleLayout::height).sum();
    int gap = view.inspected().isEmpty() && spare >= fits.size() ? 1 : 0;
    int row = view.inspected().isPresent() ? 0 : Math.max(0, spare - gap * (fits.size() - 1)) / 2;
    for (int i = 0; i < fits.size(); i++) {
      row += centre(page, row, fits.get(i).draw());
      row += centre(page, row, line(view.modules().get(i).status(), Pen.PLAIN)) + gap;
    }
    if (view.inspected().isPresent()) {
      centre(page, row, Inspector.draw(view.inspected().get(), width, room - row));
    }
    for (int i = 1; i <= footerRows; i++) {
      page.paste(0, height - i, footer.get(footer.size() - i));
    }
    return page;
  }

  /** Returns what stays in the scrollback: each module, and its words if it is drawn in dots. */
  public static List<TextGrid> scrollback(ViewState view, int width, int height) {
    List<TextGrid> parts = new ArrayList<>();
    // The last row is for the shell's prompt.
    List<ModuleLayout> fits =
        fit(view, width, height - 1 - sum(view, module -> words(module).size()));
    for (int i = 0; i < fits.size(); i++) {
      ModuleLayout fit = fits.get(i);
      parts.add(fit.draw());
      if (fit.style() != GlassStyle.TEXT) {
        words(view.modules().get(i)).forEach(row -> parts.add(line(row, Pen.PLAIN)));
      }
      parts.add(line(view.modules().get(i).status(), Pen.PLAIN));
      parts.add(line(violations(fit.module().violationCount()), Pen.ALARM));
    }
    return parts;
  }

  private static List<String> words(ModuleView module) {
    return !Controllers.describe(module.snapshot().config()).showsCodes()
        ? List.of()
        : module.snapshot().rows().stream().map(row -> "│" + row + "│").toList();
  }

  private static List<ModuleLayout> fit(ViewState view, int width, int height) {
    List<Snapshot> modules = view.modules().stream().map(ModuleView::snapshot).toList();
    return ModuleLayout.stack(modules, view.styles(), width, height);
  }

  private static List<TextGrid> footer(ViewState view, int width) {
    TextGrid keys = new TextGrid(width, 1);
    int column = 1;
    for (ViewState.KeyHint key : view.keys()) {
      column = keys.print(column, 0, key.name(), Pen.HEADING) + 1;
      column = keys.print(column, 0, key.label(), Pen.FAINT) + 2;
    }
    String alarm =
        violations(view.modules().stream().mapToLong(m -> m.snapshot().violationCount()).sum());
    keys.print(Math.max(column, width - alarm.length() - 1), 0, alarm, Pen.ALARM);
    List<TextGrid> footer = new ArrayList<>();
    if (!view.output().isEmpty()) {
      footer.add(line(" " + view.output(), Pen.FAINT));
    }
    view.typed().ifPresent(typed -> footer.add(prompt(typed, width)));
    footer.add(keys);
    return footer;
  }

  /** A long line shows its end. */
  private static TextGrid prompt(String typed, int width) {
    TextGrid whole = line(" > " + typed + "_", Pen.PLAIN);
    TextGrid prompt = new TextGrid(width, 1);
    prompt.paste(Math.min(0, width - whole.width()), 0, whole);
    return prompt;
  }

  public static String violations(long count) {
    return count == 0 ? "" : count == 1 ? "1 violation" : count + " violations";
  }

  /** An empty text takes no row. */
  private static TextGrid line(String text, Pen pen) {
    TextGrid line = new TextGrid(text.codePointCount(0, text.length()), text.isEmpty() ? 0 : 1);
    line.print(0, 0, text, pen);
    return line;
  }

  private static int centre(TextGrid page, int row, TextGrid part) {
    page.paste(Math.max(0, page.width() - part.width()) / 2, row, part);
    return part.height();
  }

  private static int sum(ViewState view, ToIntFunction<ModuleView> rows) {
    return view.modules().stream().mapToInt(rows).sum();
  }
}
