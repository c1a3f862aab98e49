package dev.lcdkit.terminal.internal.session;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.TerminalResizeListener;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.internal.draw.ViewState;
import dev.lcdkit.terminal.internal.tty.TerminalSource;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One terminal and the modules on it, from the first that opens to the last that closes. One daemon
 * thread draws and one reads keys; both block while nothing happens.
 */
public final class TerminalSession {
  /** The bus counts as at rest after this long, so that a half-sent update is seldom drawn. */
  private static final Duration REST = Duration.ofMillis(5);

  private static final int MOST_WAITS_FOR_REST = 12;
  private static final Duration BETWEEN_FRAMES = Duration.ofMillis(12);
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
  private final Thread drawer = daemon(this::drawUntilEnded, "lcdkit-terminal-draw");
  private final Thread keyReader = daemon(this::readKeysUntilEnded, "lcdkit-terminal-keys");
  private volatile boolean ended;

  private TerminalSession(TerminalSource source, TerminalSource.Lease lease, RedrawSignal redraw)
      throws IOException {
    this.source = source;
    this.lease = lease;
    this.redraw = redraw;
    writer = new TerminalWriter(lease.terminal());
    shortcuts = new Shortcuts(lease);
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
        return new Pane(emulator, new RedrawSignal(), () -> {});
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
      synchronized (SESSIONS) {
        Optional.ofNullable(SESSIONS.get(source)).ifPresent(TerminalSession::end);
      }
    }

    @Override
    public void streamsChanged() {
      redraw.request();
    }
  }

  private void paneClosed() {
    synchronized (SESSIONS) {
      List<Pane> closed = panes.stream().filter(pane -> !pane.isOpen()).toList();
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
        panes.forEach(Pane::freeze);
        lease.terminal().removeResizeListener(resizes);
        writer.finish(view(panes));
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
    return panes.stream().filter(Pane::isOpen).toList();
  }

  private ViewState view(List<Pane> shown) {
    return new ViewState(
        shown.stream().map(Pane::current).toList(),
        shortcuts.styles(),
        shortcuts.inspected(shown),
        shortcuts.keys(shown),
        lease.latestOutput(),
        lease.typedLine());
  }

  private void drawUntilEnded() {
    LcdClock clock = LcdClock.system();
    try {
      while (!ended) {
        redraw.await();
        int waits = 0;
        do {
          clock.sleep(REST);
        } while (redraw.requestedAgain() && ++waits < MOST_WAITS_FOR_REST);
        writer.show(view(openPanes()));
        clock.sleep(BETWEEN_FRAMES);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      end();
      System.getLogger("dev.lcdkit")
          .log(Level.WARNING, "The display is no longer shown: " + e.getMessage());
    }
  }

  private void readKeysUntilEnded() {
    for (KeyStroke key = nextKey(); key != null; key = nextKey()) {
      switch (shortcuts.press(key, openPanes())) {
        case DRAW -> {}
        case DRAW_AFRESH -> writer.forget();
        case QUIT -> {
          end();
          System.exit(0);
        }
      }
      redraw.request();
    }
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

  private static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
