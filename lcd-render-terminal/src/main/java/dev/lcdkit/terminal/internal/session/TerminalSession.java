package dev.lcdkit.terminal.internal.session;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.TerminalResizeListener;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.terminal.internal.draw.GlassStyle;
import dev.lcdkit.terminal.internal.draw.ViewState;
import dev.lcdkit.terminal.internal.draw.ViewState.Inspected;
import dev.lcdkit.terminal.internal.draw.ViewState.KeyHint;
import dev.lcdkit.terminal.internal.jvm.JvmExit;
import dev.lcdkit.terminal.internal.jvm.ScriptPrompt;
import dev.lcdkit.terminal.internal.jvm.ViewThreads;
import dev.lcdkit.terminal.internal.pane.Pane;
import dev.lcdkit.terminal.internal.pane.RedrawSignal;
import dev.lcdkit.terminal.internal.pane.Shortcuts;
import dev.lcdkit.terminal.internal.tty.TerminalSource;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One terminal and the modules on it, from the first that opens to the last that closes. One daemon
 * thread draws and one reads keys; both block while nothing happens.
 */
public final class TerminalSession {
  private static final List<KeyHint> TYPING_KEYS =
      List.of(
          new KeyHint("enter", "send the line"),
          new KeyHint("ctrl-d", "end the input"),
          new KeyHint("ctrl-c", "quit"));

  /** For a terminal that takes no output, such as Swing's once its thread has called exit. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int MOST_CLOSED_PANES_KEPT = 8;

  /** Also the lock under which a terminal is taken and given back. */
  private static final Map<TerminalSource, TerminalSession> SESSIONS = new HashMap<>();

  private final TerminalSource source;
  private final TerminalSource.Lease lease;
  private final RedrawSignal redraw;
  private final TerminalWriter writer;
  private final Shortcuts shortcuts;
  private final TerminalResizeListener resizes;
  private final List<Pane> panes = new CopyOnWriteArrayList<>();
  private final Thread drawer = ViewThreads.daemon(this::drawUntilEnded, "lcdkit-terminal-draw");
  private final Thread keyReader =
      ViewThreads.daemon(this::readKeysUntilEnded, "lcdkit-terminal-keys");
  private volatile boolean ended;

  private TerminalSession(TerminalSource source, TerminalSource.Lease lease, RedrawSignal redraw)
      throws IOException {
    this.source = source;
    this.lease = lease;
    this.redraw = redraw;
    writer = new TerminalWriter(lease.terminal());
    Set<GlassStyle> styles = EnumSet.allOf(GlassStyle.class);
    if (!lease.hasBraille()) {
      styles.remove(GlassStyle.BRAILLE);
    }
    shortcuts = new Shortcuts(styles);
    resizes =
        (terminal, size) -> {
          writer.resized(size);
          redraw.request();
        };
    lease.terminal().addResizeListener(resizes);
  }

  /** Shows an emulator under those that the terminal shows already. */
  public static Pane show(TerminalSource source, Emulator emulator) {
    synchronized (SESSIONS) {
      TerminalSession session = SESSIONS.containsKey(source) ? SESSIONS.get(source) : start(source);
      if (session == null) {
        return Pane.unseen(emulator);
      }
      Pane pane = new Pane(emulator, session.redraw, session::paneClosed);
      session.panes.add(pane);
      session.redraw.request();
      return pane;
    }
  }

  private static @Nullable TerminalSession start(TerminalSource source) {
    RedrawSignal redraw = new RedrawSignal();
    TerminalSource.Lease lease = null;
    try {
      lease = source.take(new SourceListener(source, redraw)).orElse(null);
      if (lease == null) {
        return null;
      }
      TerminalSession session = new TerminalSession(source, lease, redraw);
      SESSIONS.put(source, session);
      session.drawer.start();
      session.keyReader.start();
      return session;
    } catch (IOException e) {
      if (lease != null) {
        lease.release();
      }
      throw new DeviceException(
          "The terminal backend cannot draw: "
              + e.getMessage()
              + ". Use backend=sim, which needs no terminal.",
          e);
    }
  }

  private record SourceListener(TerminalSource source, RedrawSignal redraw)
      implements TerminalSource.Listener {
    @Override
    public void leave() {
      JvmExit.run(PATIENCE, this::endSession);
    }

    private void endSession() {
      synchronized (SESSIONS) {
        Optional.ofNullable(SESSIONS.get(source)).ifPresent(TerminalSession::end);
      }
    }

    @Override
    public void streamsChanged() {
      redraw.request();
    }
  }

  private void paneClosed(Pane pane) {
    pane.detach();
    JvmExit.run(PATIENCE, this::dropClosedPanes);
  }

  private void dropClosedPanes() {
    synchronized (SESSIONS) {
      List<Pane> closed = panes.stream().filter(pane -> !pane.isAttached()).toList();
      if (closed.size() == panes.size()) {
        end();
      } else if (closed.size() > MOST_CLOSED_PANES_KEPT) {
        panes.remove(closed.get(0));
      }
      redraw.request();
    }
  }

  private void end() {
    synchronized (SESSIONS) {
      if (ended) {
        return;
      }
      ended = true;
      SESSIONS.remove(source);
      try {
        panes.forEach(Pane::detach);
        lease.terminal().removeResizeListener(resizes);
        // A question that is over leaves nothing among the script's own output.
        writer.finish(view(ScriptPrompt.isOpen() ? List.of() : panes, Optional.empty()));
      } catch (IOException e) {
        System.getLogger("dev.lcdkit").log(Level.DEBUG, "The terminal is gone", e);
      } finally {
        lease.release();
        stop(drawer);
        stop(keyReader);
      }
    }
  }

  private List<Pane> openPanes() {
    return panes.stream().filter(Pane::isAttached).toList();
  }

  private ViewState view(List<Pane> shown, Optional<Inspected> inspected) {
    return new ViewState(
        shown.stream().map(Pane::current).toList(),
        shortcuts.styles(),
        inspected,
        hints(shown),
        lease.latestOutput(),
        lease.typedLine());
  }

  private List<KeyHint> hints(List<Pane> shown) {
    if (!lease.hasKeys()) {
      return List.of();
    }
    return lease.typedLine().isPresent() ? TYPING_KEYS : shortcuts.keys(shown);
  }

  private void drawUntilEnded() {
    try {
      while (!ended) {
        redraw.awaitFrame();
        List<Pane> shown = openPanes();
        writer.show(view(shown, shortcuts.inspected(shown)));
      }
    } catch (InterruptedException e) {
      // Maven's exec:java ends a program so, and may unload its classes before any hook runs.
      end();
    } catch (IOException e) {
      end();
      System.getLogger("dev.lcdkit")
          .log(Level.WARNING, "The display is no longer shown: " + e.getMessage());
    }
  }

  private void readKeysUntilEnded() {
    for (KeyStroke key = nextKey(); key != null; key = nextKey()) {
      if (!lease.type(key) && press(key) == Shortcuts.Outcome.QUIT) {
        end();
        System.exit(ScriptPrompt.quitStatus());
      }
      redraw.request();
    }
  }

  private Shortcuts.Outcome press(KeyStroke stroke) {
    TerminalKeys.type(stroke, openPanes());
    if (stroke.getKeyType() == KeyType.Tab) {
      return shortcuts.press('\t', openPanes());
    } else if (stroke.getKeyType() != KeyType.Character || stroke.isAltDown()) {
      return Shortcuts.Outcome.DRAW;
    } else if (!stroke.isCtrlDown()) {
      return shortcuts.press(stroke.getCharacter(), openPanes());
    }
    writer.forget();
    return stroke.getCharacter() == 'c' ? Shortcuts.Outcome.QUIT : Shortcuts.Outcome.DRAW;
  }

  private @Nullable KeyStroke nextKey() {
    try {
      KeyStroke key = ended ? null : lease.readKey();
      return ended || key == null || key.getKeyType() == KeyType.EOF ? null : key;
    } catch (IOException | InterruptedException | RuntimeException e) {
      // Each kind of terminal has its own way to say that the read was interrupted.
      System.getLogger("dev.lcdkit").log(Level.TRACE, "No more keys", e);
      return null;
    }
  }

  /** After q the reader goes on to exit, which must still wait for the shutdown hooks. */
  private static void stop(Thread thread) {
    if (!thread.equals(Thread.currentThread())) {
      thread.interrupt();
    }
  }
}
