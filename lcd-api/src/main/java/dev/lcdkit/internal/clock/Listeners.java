package dev.lcdkit.internal.clock;

import dev.lcdkit.event.Registration;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells listeners of events, one at a time and in order, on an executor. So whoever posts may hold
 * a lock and never waits, and a listener that is slow or throws loses no later event.
 */
public final class Listeners<T> {
  private final Executor executor;
  private final Consumer<Throwable> failed;
  private final List<Entry> entries = new CopyOnWriteArrayList<>();
  private final Queue<T> waiting = new ArrayDeque<>();
  private boolean delivering;

  private final class Entry {
    final Consumer<? super T> listener;

    Entry(Consumer<? super T> listener) {
      this.listener = listener;
    }
  }

  /**
   * Starts with no listener.
   *
   * @param executor runs a task later, such as by scheduling it on a clock for now
   * @param failed is given what a listener throws, which has been logged
   */
  public Listeners(Executor executor, Consumer<Throwable> failed) {
    this.executor = executor;
    this.failed = failed;
  }

  public Registration add(Consumer<? super T> listener) {
    Entry entry = new Entry(listener);
    entries.add(entry);
    return () -> entries.remove(entry);
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Removes every listener, so that events still waiting go to nobody. */
  public void clear() {
    entries.clear();
  }

  public synchronized void post(T event) {
    if (entries.isEmpty()) {
      return;
    }
    waiting.add(event);
    if (!delivering) {
      executor.execute(this::deliver);
      delivering = true;
    }
  }

  private void deliver() {
    for (T event = take(); event != null; event = take()) {
      for (Entry entry : entries) {
        // An earlier listener may have removed this one.
        if (entries.contains(entry)) {
          tell(entry, event);
        }
      }
    }
  }

  private synchronized @Nullable T take() {
    delivering = !waiting.isEmpty();
    return waiting.poll();
  }

  private void tell(Entry entry, T event) {
    try {
      entry.listener.accept(event);
    } catch (Throwable e) { // Kotlin throws checked exceptions unannounced.
      System.getLogger("dev.lcdkit").log(Level.ERROR, "A listener failed on " + event, e);
      failed.accept(e);
    }
  }
}
