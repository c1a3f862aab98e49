package dev.lcdkit.terminal.internal.pane;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.Subscription;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.internal.draw.ViewState.ModuleView;
import dev.lcdkit.terminal.internal.jvm.JvmExit;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** One emulator's place in the terminal or the window, with its status line and its keys. */
public final class Pane {
  record Binding(char key, String label, Runnable action) {}

  private static final Duration PATIENCE = Duration.ofMillis(300);

  private final Emulator emulator;
  private final RedrawSignal redraw;
  private final Consumer<Pane> onClose;
  private final Subscription changes;
  private final DeskKeys keys;
  private final Map<Character, Binding> bindings = new LinkedHashMap<>();
  private String status = "";
  private LcdClock.Alarm blink = () -> {};
  private final AtomicBoolean closed = new AtomicBoolean();
  private Snapshot latest;
  private boolean attached = true;

  public Pane(Emulator emulator, RedrawSignal redraw, Consumer<Pane> onClose) {
    this.emulator = emulator;
    this.redraw = redraw;
    this.onClose = onClose;
    keys = new DeskKeys(emulator, redraw);
    latest = emulator.snapshot();
    changes = emulator.onChange(redraw::request);
  }

  /** Returns a pane that is shown nowhere. */
  public static Pane unseen(Emulator emulator) {
    return new Pane(emulator, new RedrawSignal(), Pane::detach);
  }

  public Emulator emulator() {
    return emulator;
  }

  public DeskKeys keys() {
    return keys;
  }

  public synchronized void bind(char key, String label, Runnable action) {
    if (Character.isISOControl(key) || Shortcuts.OWN_KEYS.indexOf(key) >= 0) {
      throw new UsageException(
          "The key "
              + (Character.isISOControl(key) ? Character.getName(key) : "'" + key + "'")
              + " cannot have an action. Use a printable key other than q, i and t.");
    }
    bindings.put(
        key, new Binding(key, requireNonNull(label, "label"), requireNonNull(action, "action")));
    redraw.request();
  }

  public synchronized void setStatus(String text) {
    if (!requireNonNull(text, "text").equals(status)) {
      status = text;
      redraw.request();
    }
  }

  public void close() {
    if (!closed.getAndSet(true)) {
      onClose.accept(this);
    }
  }

  synchronized List<Binding> bindings() {
    return List.copyOf(bindings.values());
  }

  public synchronized boolean isAttached() {
    return attached;
  }

  /** Stops following the emulator, and keeps the present screen as the last. */
  public void detach() {
    // A listener on the bus that calls System.exit keeps the emulator's lock.
    JvmExit.run(PATIENCE, this::current);
    synchronized (this) {
      attached = false;
      changes.close();
      blink.cancel();
    }
  }

  /**
   * Returns what to show now, and asks for a redraw when the cursor next blinks, on real or virtual
   * time.
   */
  public ModuleView current() {
    // Outside this lock: a listener on the bus holds the emulator's when it sets the status.
    Snapshot snapshot = isAttached() ? emulator.snapshot() : null;
    synchronized (this) {
      if (attached && snapshot != null) {
        latest = snapshot;
        blink.cancel();
        snapshot
            .nextBlinkNs()
            .ifPresent(time -> blink = emulator.clock().schedule(time, redraw::request));
      }
      return new ModuleView(latest, status);
    }
  }
}
