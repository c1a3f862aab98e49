package dev.lcdkit.internal.keys;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.event.Registration;
import dev.lcdkit.internal.clock.FailureKeeper;
import dev.lcdkit.internal.clock.Listeners;
import dev.lcdkit.internal.clock.RealTime;
import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.KeyEvent;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.LcdClock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands key events to an application: to its listeners, and to whoever waits for the next. */
final class KeyQueue implements Keys {
  private static final int MOST_KEPT = 1024;
  private static final long NAP_NANOS = 1_000_000;

  /** Bounded, since a shutdown hook may be waiting for a thread that waits for a key. */
  private static final long LONGEST_HALT_NANOS = 8_000_000_000L;

  private final LcdClock clock;
  private final Set<Key> available;
  private final Listeners<KeyEvent> listeners;
  private final Queue<KeyEvent> kept = new ArrayDeque<>();
  private final Set<Key> held = EnumSet.noneOf(Key.class);
  private boolean waitedFor;
  private volatile boolean closed;
  private @Nullable LcdClock sinceExit;

  KeyQueue(LcdClock clock, Executor executor, Set<Key> available) {
    this.clock = clock;
    this.available = available;
    listeners = new Listeners<>(executor, this::keep);
  }

  private void keep(Throwable failure) {
    if (clock instanceof FailureKeeper keeper) {
      keeper.unreported().add(failure);
    }
  }

  synchronized void post(KeyEvent event) {
    if (waitedFor || listeners.isEmpty()) {
      if (kept.size() == MOST_KEPT) {
        kept.remove();
      }
      kept.add(event);
      notifyAll();
    }
    listeners.post(event);
  }

  synchronized void setHeld(Key key, boolean down) {
    if (down) {
      held.add(key);
    } else {
      held.remove(key);
    }
  }

  synchronized void expectHalt() {
    sinceExit = LcdClock.system();
  }

  synchronized void close() {
    closed = true;
    held.clear();
    listeners.clear();
    notifyAll();
  }

  @Override
  public Set<Key> available() {
    return available;
  }

  @Override
  public synchronized Set<Key> held() {
    return Collections.unmodifiableSet(EnumSet.copyOf(held));
  }

  @Override
  public synchronized Registration listen(Consumer<? super KeyEvent> listener) {
    requireNonNull(listener, "listener");
    checkUsable();
    return listeners.add(event -> tell(listener, event));
  }

  private void tell(Consumer<? super KeyEvent> listener, KeyEvent event) {
    try {
      listener.accept(event);
    } catch (UsageException e) {
      // The display may close at any moment, even under a listener that is drawing.
      if (!closed) {
        throw e;
      }
    }
  }

  @Override
  public KeyEvent next() throws InterruptedException {
    return nextBefore(Long.MAX_VALUE).orElseThrow();
  }

  @Override
  public Optional<KeyEvent> next(Duration limit) throws InterruptedException {
    long now = clock.nanos();
    Duration longest = Duration.ofNanos(Long.MAX_VALUE - now);
    if (requireNonNull(limit, "limit").isNegative()) {
      return take();
    }
    return nextBefore(now + (limit.compareTo(longest) < 0 ? limit : longest).toNanos());
  }

  private Optional<KeyEvent> nextBefore(long deadline) throws InterruptedException {
    Optional<KeyEvent> event = take();
    while (event.isEmpty() && clock.nanos() < deadline) {
      if (clock instanceof RealTime && !closed) {
        block(deadline);
      } else {
        // Sleeping is what runs the polls of a virtual clock.
        clock.sleepUntil(Math.min(deadline, clock.nanos() + NAP_NANOS));
      }
      event = take();
    }
    return event;
  }

  private synchronized void block(long deadline) throws InterruptedException {
    while (kept.isEmpty() && !closed && clock.nanos() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - clock.nanos());
    }
  }

  private synchronized Optional<KeyEvent> take() {
    checkUsable();
    waitedFor = true;
    return Optional.ofNullable(kept.poll());
  }

  private void checkUsable() {
    if (closed && (sinceExit == null || sinceExit.nanos() > LONGEST_HALT_NANOS)) {
      throw new UsageException("This display is closed. Open it again with Lcd.open().");
    }
    if (available.isEmpty()) {
      throw new ConfigException(
          "This program needs keys, and none is wired. Give the BCM number of each button, as in"
              + " keys.up=5, keys.down=6 and keys.select=13, or two for keys.encoder.");
    }
  }
}
