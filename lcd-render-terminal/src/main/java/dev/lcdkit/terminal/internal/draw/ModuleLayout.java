package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One way to draw one module. */
record ModuleLayout(Snapshot module, GlassStyle style, Border border) {

  /**
   * Returns the largest way to draw each module such that all fit when stacked: the tallest gives
   * way first. Boards are drawn if room is left. If even bare text is too large, it is that.
   */
  static List<ModuleLayout> stack(
      List<Snapshot> modules, Set<GlassStyle> styles, int width, int height) {
    List<Deque<ModuleLayout>> choices =
        modules.stream().map(each -> choices(each, styles, width)).toList();
    while (choices.stream().mapToInt(ModuleLayout::heightOfFirst).sum() > height) {
      Optional<Deque<ModuleLayout>> tallest =
          choices.stream()
              .filter(left -> left.size() > 1)
              .max(Comparator.comparingInt(ModuleLayout::heightOfFirst));
      if (tallest.isEmpty()) {
        break;
      }
      tallest.get().removeFirst();
    }
    List<ModuleLayout> plain = choices.stream().map(Deque::getFirst).toList();
    List<ModuleLayout> onBoards =
        plain.stream().map(fit -> new ModuleLayout(fit.module, fit.style, Border.BOARD)).toList();
    boolean roomy =
        onBoards.stream().allMatch(fit -> fit.width() <= width)
            && onBoards.stream().mapToInt(ModuleLayout::height).sum() <= height;
    return roomy ? onBoards : plain;
  }

  private static Deque<ModuleLayout> choices(Snapshot module, Set<GlassStyle> styles, int width) {
    Deque<ModuleLayout> choices = new ArrayDeque<>();
    for (GlassStyle style : GlassStyle.values()) {
      ModuleLayout fit = new ModuleLayout(module, style, Border.BEZEL);
      if (styles.contains(style) && fit.width() <= width) {
        choices.add(fit);
      }
    }
    choices.add(new ModuleLayout(module, GlassStyle.TEXT, Border.NONE));
    return choices;
  }

  private static int heightOfFirst(Deque<ModuleLayout> choices) {
    return choices.getFirst().height();
  }

  int width() {
    return style.width(module) + 2 * border.columns();
  }

  int height() {
    return style.height(module) + 2 * border.rows();
  }

  TextGrid draw() {
    return border.around(style.draw(module), module);
  }
}
