package dev.lcdkit.terminal.internal.session;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.terminal.internal.draw.GlassStyle;
import dev.lcdkit.terminal.internal.draw.Inspector;
import dev.lcdkit.terminal.internal.draw.ViewState;
import dev.lcdkit.terminal.internal.draw.ViewState.Inspected;
import dev.lcdkit.terminal.internal.tty.TerminalSource;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** What the keys do, and what they have chosen so far. */
final class Shortcuts {
  static final String OWN_KEYS = "qit";

  private static final List<ViewState.KeyHint> TYPING_KEYS =
      List.of(
          new ViewState.KeyHint("enter", "send the line"),
          new ViewState.KeyHint("ctrl-d", "end the input"),
          new ViewState.KeyHint("ctrl-c", "quit"));

  /** What a key leaves for the session to do. */
  enum Outcome {
    DRAW,
    DRAW_AFRESH,
    QUIT
  }

  private record Target(Pane pane, int page) {}

  private final Set<GlassStyle> styles = EnumSet.allOf(GlassStyle.class);
  private final TerminalSource.Lease lease;
  private final AtomicInteger target = new AtomicInteger();
  private volatile boolean inspecting;
  private volatile boolean textOnly;

  Shortcuts(TerminalSource.Lease lease) {
    this.lease = lease;
    if (!lease.hasBraille()) {
      styles.remove(GlassStyle.BRAILLE);
    }
  }

  synchronized Outcome press(KeyStroke stroke, List<Pane> panes) {
    if (lease.type(stroke)) {
      return Outcome.DRAW;
    }
    if (stroke.getKeyType() == KeyType.Tab) {
      target.incrementAndGet();
    }
    if (stroke.getKeyType() != KeyType.Character || stroke.isAltDown()) {
      return Outcome.DRAW;
    }
    char key = stroke.getCharacter();
    if (stroke.isCtrlDown()) {
      return key == 'c' ? Outcome.QUIT : Outcome.DRAW_AFRESH;
    }
    switch (key) {
      case 'q' -> {
        return Outcome.QUIT;
      }
      case 'i' -> inspecting = !inspecting;
      case 't' -> textOnly = !textOnly;
      default -> bindings(panes).filter(each -> each.key() == key).forEach(Shortcuts::run);
    }
    return Outcome.DRAW;
  }

  Set<GlassStyle> styles() {
    return textOnly ? Set.of(GlassStyle.TEXT) : styles;
  }

  Optional<Inspected> inspected(List<Pane> panes) {
    List<Target> targets = inspecting ? targets(panes) : List.of();
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    Target chosen = targets.get(target.get() % targets.size());
    Emulator emulator = chosen.pane().emulator;
    return Optional.of(
        new Inspected(emulator.snapshot(), chosen.page(), emulator.recentTransfers()));
  }

  List<ViewState.KeyHint> keys(List<Pane> panes) {
    if (!lease.hasKeys()) {
      return List.of();
    } else if (lease.typedLine().isPresent()) {
      return TYPING_KEYS;
    }
    List<ViewState.KeyHint> keys = new ArrayList<>();
    keys.add(new ViewState.KeyHint("q", "quit"));
    bindings(panes)
        .forEach(
            each ->
                keys.add(
                    new ViewState.KeyHint(
                        each.key() == ' ' ? "space" : "" + each.key(), each.label())));
    keys.add(new ViewState.KeyHint("i", "inspector"));
    int chips = inspecting ? targets(panes).size() : 0;
    if (chips > 1) {
      keys.add(new ViewState.KeyHint("tab", "chip " + (target.get() % chips + 1) + "/" + chips));
    }
    keys.add(new ViewState.KeyHint("t", textOnly ? "dots" : "text"));
    return keys;
  }

  private static List<Target> targets(List<Pane> panes) {
    List<Target> targets = new ArrayList<>();
    for (Pane pane : panes) {
      int pages = Inspector.pages(pane.emulator.snapshot()).size();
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
