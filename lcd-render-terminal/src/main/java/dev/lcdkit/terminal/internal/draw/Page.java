package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.terminal.internal.draw.Scene.Shown;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Lays a scene out: the modules, under them the inspector, and the keys on the last row. */
public final class Page {
  private Page() {}

  /** Returns the whole terminal. When room is short, the glass comes before all else. */
  public static Sheet live(Scene scene, int width, int height) {
    Sheet page = new Sheet(width, height);
    int glassRows = sum(scene, module -> module.snapshot().config().size().rows());
    int statusRows = sum(scene, module -> module.status().isEmpty() ? 0 : 1);
    List<Sheet> footer = footer(scene, width);
    int footerRows = Math.max(0, Math.min(footer.size(), height - glassRows - statusRows));
    int room = height - footerRows;
    int inspectorRows = scene.inspected().map(each -> Inspector.fewestRows(each, width)).orElse(0);
    List<Fit> fits = fit(scene, width, room - statusRows - inspectorRows);

    int spare = room - statusRows - fits.stream().mapToInt(Fit::height).sum();
    int gap = scene.inspected().isEmpty() && spare >= fits.size() ? 1 : 0;
    int row = scene.inspected().isPresent() ? 0 : Math.max(0, spare - gap * (fits.size() - 1)) / 2;
    for (int i = 0; i < fits.size(); i++) {
      row += centre(page, row, fits.get(i).draw());
      row += centre(page, row, line(scene.modules().get(i).status(), Pen.PLAIN)) + gap;
    }
    if (scene.inspected().isPresent()) {
      centre(page, row, Inspector.draw(scene.inspected().get(), width, room - row));
    }
    for (int i = 1; i <= footerRows; i++) {
      page.paste(0, height - i, footer.get(footer.size() - i));
    }
    return page;
  }

  /** Returns what stays in the scrollback: each module, and its words if it is drawn in dots. */
  public static List<Sheet> parting(Scene scene, int width, int height) {
    List<Sheet> parts = new ArrayList<>();
    // The last row is for the shell's prompt.
    List<Fit> fits = fit(scene, width, height - 1 - sum(scene, module -> words(module).size()));
    for (int i = 0; i < fits.size(); i++) {
      Fit fit = fits.get(i);
      parts.add(fit.draw());
      if (fit.style() != Style.TEXT) {
        words(scene.modules().get(i)).forEach(row -> parts.add(line(row, Pen.PLAIN)));
      }
      parts.add(line(scene.modules().get(i).status(), Pen.PLAIN));
      parts.add(line(violations(fit.module().violationCount()), Pen.ALARM));
    }
    return parts;
  }

  private static List<String> words(Shown module) {
    return !Controllers.describe(module.snapshot().config()).showsCodes()
        ? List.of()
        : module.snapshot().rows().stream().map(row -> "│" + row + "│").toList();
  }

  private static List<Fit> fit(Scene scene, int width, int height) {
    List<Snapshot> modules = scene.modules().stream().map(Shown::snapshot).toList();
    return Fit.stack(modules, scene.styles(), width, height);
  }

  private static List<Sheet> footer(Scene scene, int width) {
    Sheet keys = new Sheet(width, 1);
    int column = 1;
    for (Scene.KeyHint key : scene.keys()) {
      column = keys.print(column, 0, key.name(), Pen.HEADING) + 1;
      column = keys.print(column, 0, key.label(), Pen.FAINT) + 2;
    }
    String alarm =
        violations(scene.modules().stream().mapToLong(m -> m.snapshot().violationCount()).sum());
    keys.print(Math.max(column, width - alarm.length() - 1), 0, alarm, Pen.ALARM);
    List<Sheet> footer = new ArrayList<>();
    if (!scene.output().isEmpty()) {
      footer.add(line(" " + scene.output(), Pen.FAINT));
    }
    scene.typed().ifPresent(typed -> footer.add(prompt(typed, width)));
    footer.add(keys);
    return footer;
  }

  /** A long line shows its end. */
  private static Sheet prompt(String typed, int width) {
    Sheet whole = line(" > " + typed + "_", Pen.PLAIN);
    Sheet prompt = new Sheet(width, 1);
    prompt.paste(Math.min(0, width - whole.width()), 0, whole);
    return prompt;
  }

  private static String violations(long count) {
    return count == 0 ? "" : count == 1 ? "1 violation" : count + " violations";
  }

  /** An empty text takes no row. */
  private static Sheet line(String text, Pen pen) {
    Sheet line = new Sheet(text.codePointCount(0, text.length()), text.isEmpty() ? 0 : 1);
    line.print(0, 0, text, pen);
    return line;
  }

  private static int centre(Sheet page, int row, Sheet part) {
    page.paste(Math.max(0, page.width() - part.width()) / 2, row, part);
    return part.height();
  }

  private static int sum(Scene scene, ToIntFunction<Shown> rows) {
    return scene.modules().stream().mapToInt(rows).sum();
  }
}
