package dev.lcdkit.terminal.internal.pane;

import dev.lcdkit.sim.Emulator;
import dev.lcdkit.terminal.internal.draw.GlassStyle;
import dev.lcdkit.terminal.internal.draw.Inspector;
import dev.lcdkit.terminal.internal.draw.ViewState.Inspected;
import dev.lcdkit.terminal.internal.draw.ViewState.KeyHint;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** What the keys do, and what they have chosen so far. */
public final class Shortcuts {
  static final String OWN_KEYS = "qit";

  /** What a key leaves for the session to do. */
  public enum Outcome {
    DRAW,
    QUIT
  }

  private record Target(Pane pane, int page) {}

  private final Set<GlassStyle> styles;
  private final AtomicInteger target = new AtomicInteger();
  private volatile boolean inspecting;
  private volatile boolean textOnly;

  /** Takes the styles that t turns off; none if the view has only one way to draw. */
  public Shortcuts(Set<GlassStyle> styles) {
    this.styles = styles;
  }

  public synchronized Outcome press(char key, List<Pane> panes) {
    switch (key) {
      case 'q' -> {
        return Outcome.QUIT;
      }
      case '\t' -> target.incrementAndGet();
      case 'i' -> inspecting = !inspecting;
      case 't' -> textOnly = !textOnly;
      default -> bindings(panes).filter(each -> each.key() == key).forEach(Shortcuts::run);
    }
    return Outcome.DRAW;
  }

  public Set<GlassStyle> styles() {
    return textOnly ? Set.of(GlassStyle.TEXT) : styles;
  }

  public Optional<Inspected> inspected(List<Pane> panes) {
    List<Target> targets = inspecting ? targets(panes) : List.of();
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    Target chosen = targets.get(target.get() % targets.size());
    Emulator emulator = chosen.pane().emulator();
    return Optional.of(
        new Inspected(emulator.snapshot(), chosen.page(), emulator.recentTransfers()));
  }

  public List<KeyHint> keys(List<Pane> panes) {
    List<KeyHint> keys = new ArrayList<>();
    keys.add(new KeyHint("q", "quit"));
    if (panes.stream().anyMatch(pane -> !pane.keys().shown().isEmpty())) {
      keys.add(new KeyHint("arrows enter esc", "keys"));
    }
    bindings(panes).forEach(each -> keys.add(KeyHint.of(each.key(), each.label())));
    keys.add(new KeyHint("i", "inspector"));
    int chips = inspecting ? targets(panes).size() : 0;
    if (chips > 1) {
      keys.add(new KeyHint("tab", "chip " + (target.get() % chips + 1) + "/" + chips));
    }
    if (!styles.isEmpty()) {
      keys.add(new KeyHint("t", textOnly ? "dots" : "text"));
    }
    return keys;
  }

  private static List<Target> targets(List<Pane> panes) {
    List<Target> targets = new ArrayList<>();
    for (Pane pane : panes) {
      int pages = Inspector.pages(pane.emulator().snapshot()).size();
      for (int page = 0; page < pages; page++) {
        targets.add(new Target(pane, page));
      }
    }
    return targets;
  }

  private static Stream<Pane.Binding> bindings(List<Pane> panes) {
    return panes.stream().flatMap(pane -> pane.bindings().stream());
  }

  /** A failing action must not take q with it. */
  private static void run(Pane.Binding binding) {
    try {
      binding.action().run();
    } catch (RuntimeException e) {
      System.getLogger("dev.lcdkit")
          .log(Level.ERROR, "The action of the key '" + binding.key() + "' failed", e);
    }
  }
}
