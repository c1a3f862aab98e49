package dev.lcdkit.terminal.internal.session;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.Subscription;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.internal.draw.ViewState.ModuleView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One emulator's place in a session, with its status line and its keys. */
public final class Pane {
  record Binding(char key, String label, Runnable action) {}

  final Emulator emulator;

  private final RedrawSignal redraw;
  private final Runnable onClose;
  private final Subscription changes;
  private final Map<Character, Binding> bindings = new LinkedHashMap<>();
  private String status = "";
  private LcdClock.Alarm blink = () -> {};
  private @Nullable ModuleView last;

  Pane(Emulator emulator, RedrawSignal redraw, Runnable onClose) {
    this.emulator = emulator;
    this.redraw = redraw;
    this.onClose = onClose;
    changes = emulator.onChange(redraw::request);
  }

  public synchronized void bind(char key, String label, Runnable action) {
    if (Character.isISOControl(key) || Shortcuts.OWN_KEYS.indexOf(key) >= 0) {
      throw new UsageException(
          "The key "
              + (Character.isISOControl(key) ? Character.getName(key) : "'" + key + "'")
              + " cannot have an action. Use a printable key other than q, i and t.");
    }
    bindings.put(key, new Binding(key, requireNonNull(label), requireNonNull(action)));
    redraw.request();
  }

  public synchronized void setStatus(String text) {
    if (!text.equals(status)) {
      status = text;
      redraw.request();
    }
  }

  public void close() {
    freeze();
    onClose.run();
  }

  synchronized List<Binding> bindings() {
    return List.copyOf(bindings.values());
  }

  synchronized boolean isOpen() {
    return last == null;
  }

  /** Keeps the present screen as the last. */
  void freeze() {
    Snapshot snapshot = emulator.snapshot();
    synchronized (this) {
      if (last == null) {
        last = new ModuleView(snapshot, status);
        changes.close();
        blink.cancel();
      }
    }
  }

  /**
   * Returns what to show now, and asks for a redraw when the cursor next blinks, on real or virtual
   * time.
   */
  ModuleView current() {
    // Outside this lock: a listener on the bus holds the emulator's when it sets the status.
    Snapshot snapshot = emulator.snapshot();
    synchronized (this) {
      if (last != null) {
        return last;
      }
      blink.cancel();
      snapshot
          .nextBlinkNs()
          .ifPresent(time -> blink = emulator.clock().schedule(time, redraw::request));
      return new ModuleView(snapshot, status);
    }
  }
}
