package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.terminal.internal.draw.ViewState.Inspected;
import dev.lcdkit.terminal.internal.draw.ViewState.KeyHint;
import dev.lcdkit.terminal.internal.draw.ViewState.ModuleView;
import dev.lcdkit.terminal.internal.pane.Pane;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.WindowConstants;

/** The frame: the modules, under them the inspector, and the footer. Only for Swing's thread. */
final class ModuleWindow {
  private static final Dimension SMALLEST = new Dimension(240, 140);

  /** Everything to be shown at one moment, with a module for each pane. */
  record Content(
      List<Pane> panes,
      List<ModuleView> modules,
      Optional<Inspected> inspected,
      List<KeyHint> keys) {}

  private final JFrame frame = new JFrame();
  private final Box stack = Box.createVerticalBox();
  private final InspectorPanel inspector = new InspectorPanel();
  private final Footer footer;
  private final Map<Pane, ModulePanel> panels = new HashMap<>();
  private List<Pane> stacked = List.of();
  private Dimension wanted = new Dimension();
  private int cutOff;

  ModuleWindow(Consumer<Character> onKey, Runnable onClose) {
    footer = new Footer(onKey);
    JPanel below = new JPanel(new BorderLayout());
    below.setOpaque(false);
    below.add(inspector, BorderLayout.CENTER);
    below.add(footer.component(), BorderLayout.SOUTH);
    frame.add(stack, BorderLayout.CENTER);
    frame.add(below, BorderLayout.SOUTH);
    frame.getContentPane().setBackground(Theme.GROUND);
    frame.setMinimumSize(SMALLEST);
    frame.setLocationByPlatform(true);
    frame.setFocusTraversalKeysEnabled(false);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            onClose.run();
          }
        });
    WindowKeys keyboard = new WindowKeys(panels, onKey);
    frame.addKeyListener(keyboard);
    frame.addFocusListener(keyboard);
    frame.addNotify();
  }

  /** Returns why AWT has no screen, if it has none. Any thread may ask. */
  static Optional<String> obstacle() {
    if (Boolean.getBoolean("java.awt.headless")) {
      return Optional.of("java.awt.headless is true (run with -Djava.awt.headless=false)");
    }
    try {
      if (GraphicsEnvironment.isHeadless()) {
        return Optional.of(
            "there is no desktop (DISPLAY is unset, or this Java is a headless one)");
      }
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
      return Optional.empty();
    } catch (AWTError | LinkageError e) {
      return Optional.of("the desktop cannot be reached (" + e.getMessage() + ")");
    }
  }

  void show(Content content) {
    if (!content.panes().equals(stacked)) {
      restack(content.panes());
    }
    long violations = 0;
    for (int i = 0; i < stacked.size(); i++) {
      ModuleView module = content.modules().get(i);
      panelOf(stacked.get(i)).show(module);
      violations += module.snapshot().violationCount();
    }
    inspector.show(content.inspected());
    footer.show(content.keys(), violations);
    makeRoom();
    if (!frame.isVisible()) {
      frame.setVisible(true);
    }
  }

  void dispose() {
    frame.dispose();
  }

  private ModulePanel panelOf(Pane pane) {
    return panels.computeIfAbsent(pane, ModulePanel::new);
  }

  private void restack(List<Pane> panes) {
    stacked = panes;
    panels.keySet().retainAll(panes);
    stack.removeAll();
    List<String> names = new ArrayList<>();
    for (Pane pane : panes) {
      panelOf(pane).addTo(stack);
      names.add(Controllers.describe(pane.emulator().config()).name());
    }
    frame.setTitle(String.join(", ", names) + " - lcdkit");
    stack.revalidate();
    stack.repaint();
  }

  /** Grows or shrinks by what was added or taken away, so that the user's own size is kept. */
  private void makeRoom() {
    Dimension before = wanted;
    wanted = frame.getPreferredSize();
    if (wanted.equals(before) || frame.getExtendedState() != Frame.NORMAL) {
      return;
    }
    Dimension now = frame.isVisible() ? frame.getSize() : before;
    int width = now.width == before.width ? wanted.width : Math.max(now.width, wanted.width);
    int height = now.height + cutOff + wanted.height - before.height;
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(Math.min(width, screen.width), Math.min(height, screen.height));
    // What the screen cut off is not the user's choice, and must not be taken away again.
    cutOff = Math.max(0, height - screen.height);
    frame.validate();
  }
}
