package dev.lcdkit.terminal.internal.stage;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.TerminalResizeListener;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.internal.draw.Scene;
import dev.lcdkit.terminal.internal.tty.Host;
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
public final class Stage {
  /** The bus counts as at rest after this long, so that a half-sent update is seldom drawn. */
  private static final Duration REST = Duration.ofMillis(5);

  private static final int MOST_WAITS_FOR_REST = 12;
  private static final Duration BETWEEN_FRAMES = Duration.ofMillis(12);
  private static final int MOST_CLOSED_PANES_KEPT = 8;

  /** Also the lock under which a terminal is taken and given back. */
  private static final Map<Host, Stage> STAGES = new HashMap<>();

  private final Host host;
  private final Host.Lease lease;
  private final Doorbell bell;
  private final Presenter presenter;
  private final Controls controls;
  private final TerminalResizeListener resizes;
  private final List<Pane> panes = new CopyOnWriteArrayList<>();
  private final Thread drawer = daemon(this::drawUntilEnded, "lcdkit-terminal-draw");
  private final Thread keyReader = daemon(this::readKeysUntilEnded, "lcdkit-terminal-keys");
  private volatile boolean ended;

  private Stage(Host host, Host.Lease lease, Doorbell bell) throws IOException {
    this.host = host;
    this.lease = lease;
    this.bell = bell;
    presenter = new Presenter(lease.terminal());
    controls = new Controls(lease);
    resizes =
        (terminal, size) -> {
          presenter.resized(size);
          bell.ring();
        };
    lease.terminal().addResizeListener(resizes);
  }

  /** Shows an emulator under those that the terminal shows already. */
  public static Pane show(Host host, Emulator emulator) {
    synchronized (STAGES) {
      Stage stage = STAGES.containsKey(host) ? STAGES.get(host) : start(host);
      if (stage == null) {
        return new Pane(emulator, new Doorbell(), () -> {});
      }
      Pane pane = new Pane(emulator, stage.bell, stage::paneClosed);
      stage.panes.add(pane);
      stage.bell.ring();
      return pane;
    }
  }

  private static @Nullable Stage start(Host host) {
    Doorbell bell = new Doorbell();
    Host.Lease lease = null;
    try {
      lease = host.take(new Tenancy(host, bell)).orElse(null);
      if (lease == null) {
        return null;
      }
      Stage stage = new Stage(host, lease, bell);
      STAGES.put(host, stage);
      stage.drawer.start();
      stage.keyReader.start();
      return stage;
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

  private record Tenancy(Host host, Doorbell bell) implements Host.Tenant {
    @Override
    public void leave() {
      synchronized (STAGES) {
        Optional.ofNullable(STAGES.get(host)).ifPresent(Stage::end);
      }
    }

    @Override
    public void streamsChanged() {
      bell.ring();
    }
  }

  private void paneClosed() {
    synchronized (STAGES) {
      List<Pane> closed = panes.stream().filter(pane -> !pane.isOpen()).toList();
      if (closed.size() == panes.size()) {
        end();
      } else if (closed.size() > MOST_CLOSED_PANES_KEPT) {
        panes.remove(closed.get(0));
      }
      bell.ring();
    }
  }

  private void end() {
    synchronized (STAGES) {
      if (ended) {
        return;
      }
      ended = true;
      STAGES.remove(host);
      try {
        panes.forEach(Pane::freeze);
        lease.terminal().removeResizeListener(resizes);
        presenter.finish(scene(panes));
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

  private Scene scene(List<Pane> shown) {
    return new Scene(
        shown.stream().map(Pane::look).toList(),
        controls.styles(),
        controls.inspected(shown),
        controls.keys(shown),
        lease.latestOutput(),
        lease.typedLine());
  }

  private void drawUntilEnded() {
    LcdClock clock = LcdClock.system();
    try {
      while (!ended) {
        bell.await();
        int waits = 0;
        do {
          clock.sleep(REST);
        } while (bell.rangAgain() && ++waits < MOST_WAITS_FOR_REST);
        presenter.show(scene(openPanes()));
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
      switch (controls.press(key, openPanes())) {
        case DRAW -> {}
        case DRAW_AFRESH -> presenter.forget();
        case QUIT -> {
          end();
          System.exit(0);
        }
      }
      bell.ring();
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
