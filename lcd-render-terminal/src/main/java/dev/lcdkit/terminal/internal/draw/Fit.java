package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One way to draw one module. */
record Fit(Snapshot module, Style style, Surround surround) {

  /**
   * Returns the largest way to draw each module such that all fit when stacked: the tallest gives
   * way first. Boards are drawn if room is left. If even bare text is too large, it is that.
   */
  static List<Fit> stack(List<Snapshot> modules, Set<Style> styles, int width, int height) {
    List<Deque<Fit>> choices = modules.stream().map(each -> choices(each, styles, width)).toList();
    while (choices.stream().mapToInt(Fit::heightOfFirst).sum() > height) {
      Optional<Deque<Fit>> tallest =
          choices.stream()
              .filter(left -> left.size() > 1)
              .max(Comparator.comparingInt(Fit::heightOfFirst));
      if (tallest.isEmpty()) {
        break;
      }
      tallest.get().removeFirst();
    }
    List<Fit> plain = choices.stream().map(Deque::getFirst).toList();
    List<Fit> onBoards =
        plain.stream().map(fit -> new Fit(fit.module, fit.style, Surround.BOARD)).toList();
    boolean roomy =
        onBoards.stream().allMatch(fit -> fit.width() <= width)
            && onBoards.stream().mapToInt(Fit::height).sum() <= height;
    return roomy ? onBoards : plain;
  }

  private static Deque<Fit> choices(Snapshot module, Set<Style> styles, int width) {
    Deque<Fit> choices = new ArrayDeque<>();
    for (Style style : Style.values()) {
      Fit fit = new Fit(module, style, Surround.BEZEL);
      if (styles.contains(style) && fit.width() <= width) {
        choices.add(fit);
      }
    }
    choices.add(new Fit(module, Style.TEXT, Surround.NONE));
    return choices;
  }

  private static int heightOfFirst(Deque<Fit> choices) {
    return choices.getFirst().height();
  }

  int width() {
    return style.width(module) + 2 * surround.columns();
  }

  int height() {
    return style.height(module) + 2 * surround.rows();
  }

  Sheet draw() {
    return surround.around(style.draw(module), module);
  }
}
