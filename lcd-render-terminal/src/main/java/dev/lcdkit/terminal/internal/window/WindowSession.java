package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnClose;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.terminal.internal.jvm.JvmExit;
import dev.lcdkit.terminal.internal.jvm.ScriptPrompt;
import dev.lcdkit.terminal.internal.jvm.ViewThreads;
import dev.lcdkit.terminal.internal.pane.Pane;
import dev.lcdkit.terminal.internal.pane.RedrawSignal;
import dev.lcdkit.terminal.internal.pane.Shortcuts;
import java.awt.EventQueue;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The window and the modules in it. A daemon thread takes the snapshots and hands them to Swing, so
 * that neither the bus nor Swing's thread ever waits for the other.
 */
final class WindowSession {
  private static final char CTRL_C = 3;

  /** The status that Ctrl-C gives in a terminal. */
  private static final int INTERRUPTED = 130;

  private static final int MOST_KEPT = 8;
  private static final Object LOCK = new Object();
  private static @Nullable WindowSession current;

  private final RedrawSignal redraw = new RedrawSignal();
  private final Shortcuts shortcuts = new Shortcuts(Set.of());
  private final List<Pane> panes = new CopyOnWriteArrayList<>();

  /** Those that the program has closed, whose glass still shows what it wrote. */
  private final List<Pane> kept = new CopyOnWriteArrayList<>();

  private final AtomicReference<ModuleWindow.@Nullable Content> undrawn = new AtomicReference<>();
  private final Thread drawer = ViewThreads.lasting(this::drawUntilEnded, "lcdkit-window-draw");
  private volatile boolean ended;

  /** Only for Swing's thread. */
  private @Nullable ModuleWindow window;

  private WindowSession() {}

  static Pane show(Emulator emulator) {
    synchronized (LOCK) {
      if (current == null) {
        current = new WindowSession();
        // At once, since it is Swing's thread that keeps the JVM alive.
        EventQueue.invokeLater(current::window);
        current.drawer.start();
      }
      return current.add(emulator);
    }
  }

  static boolean isRunning() {
    synchronized (LOCK) {
      return current != null;
    }
  }

  /** A display that is opened again takes its old place. */
  private Pane add(Emulator emulator) {
    Pane pane = new Pane(emulator, redraw, this::paneClosed);
    Pane earlier =
        kept.stream()
            .filter(each -> isSameDisplay(each.emulator().config(), emulator.config()))
            .findFirst()
            .orElse(null);
    panes.add(earlier == null ? panes.size() : panes.indexOf(earlier), pane);
    if (earlier != null) {
      remove(earlier);
    }
    redraw.request();
    return pane;
  }

  private static boolean isSameDisplay(LcdConfig one, LcdConfig other) {
    return one.size() == other.size()
        && one.bus() == other.bus()
        && one.i2cBus() == other.i2cBus()
        && one.i2cAddress() == other.i2cAddress()
        && one.setting("pins.e").value().equals(other.setting("pins.e").value());
  }

  private void paneClosed(Pane pane) {
    if (JvmExit.hasBegun()) {
      return;
    }
    // A display that failed to open has nothing to keep, and must not keep the JVM alive.
    boolean keep =
        pane.emulator().config().onClose() == OnClose.KEEP
            && !pane.emulator().recentTransfers().isEmpty();
    synchronized (LOCK) {
      if (!keep) {
        remove(pane);
      } else if (kept.add(pane) && kept.size() > MOST_KEPT) {
        remove(kept.get(0));
      }
      if (panes.isEmpty()) {
        current = null;
        ended = true;
        drawer.interrupt();
        EventQueue.invokeLater(() -> window().dispose());
      }
    }
    redraw.request();
  }

  private void remove(Pane pane) {
    kept.remove(pane);
    panes.remove(pane);
    pane.detach();
  }

  private void drawUntilEnded() {
    try {
      while (!ended) {
        redraw.awaitFrame();
        handOver();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** If Swing is behind, the newest content overtakes the one that it has yet to draw. */
  private void handOver() {
    List<Pane> shown = List.copyOf(panes);
    ModuleWindow.Content content =
        new ModuleWindow.Content(
            shown,
            shown.stream().map(Pane::current).toList(),
            shortcuts.inspected(shown),
            shortcuts.keys(shown));
    if (undrawn.getAndSet(content) == null) {
      EventQueue.invokeLater(this::draw);
    }
  }

  private void draw() {
    ModuleWindow.Content content = undrawn.getAndSet(null);
    if (content != null && !ended && !content.panes().isEmpty()) {
      window().show(content);
    }
  }

  private ModuleWindow window() {
    if (window == null) {
      window = new ModuleWindow(this::press, WindowSession::quit);
    }
    return window;
  }

  private void press(char key) {
    if (key == CTRL_C) {
      exit(INTERRUPTED);
    } else if (shortcuts.press(key, panes) == Shortcuts.Outcome.QUIT) {
      quit();
    }
    redraw.request();
  }

  private static void quit() {
    exit(ScriptPrompt.quitStatus());
  }

  /** Not on Swing's thread, which a shutdown hook may need. */
  private static void exit(int status) {
    ViewThreads.lasting(() -> System.exit(status), "lcdkit-window-quit").start();
  }
}
