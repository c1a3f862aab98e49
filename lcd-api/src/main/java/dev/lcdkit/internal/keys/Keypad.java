package dev.lcdkit.internal.keys;

import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.KeyWiring;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one display, polled from the first use until it closes. Pins, the encoder and the
 * expander each have a poller of their own, since the last must wait for the display's bus.
 */
public final class Keypad {
  private final KeyWiring wiring;
  private final LcdClock clock;
  private final KeyQueue queue;
  private final List<Poller> pollers = new ArrayList<>();
  private final AtomicBoolean started = new AtomicBoolean();

  /** A port is called by one thread at a time, and never once it is closed. */
  private final Object portLock = new Object();

  private boolean closed;

  /**
   * Polls nothing yet.
   *
   * @param inputs the lines that are not the expander's; null if there are none
   * @param expander gives the levels of some of the expander's pins, under the lock of its bus
   * @param listeners runs a task later, off the display's lock
   */
  public Keypad(
      KeyWiring wiring,
      LcdClock clock,
      @Nullable InputPort inputs,
      IntUnaryOperator expander,
      Executor listeners) {
    this.wiring = wiring;
    this.clock = clock;
    Set<KeyLine> lines = inputs != null ? wiring.emulatedLines() : wiring.expanderPins().keySet();
    Set<Key> available = EnumSet.noneOf(Key.class);
    for (KeyLine line : lines) {
      available.addAll(line.keys());
    }
    queue = new KeyQueue(clock, listeners, Collections.unmodifiableSet(available));
    if (!wiring.expanderPins().isEmpty()) {
      pollExpander(expander);
    }
    if (inputs != null) {
      pollButtons(inputs, lines);
      if (lines.contains(KeyLine.ENCODER_A)) {
        pollEncoder(inputs);
      }
    }
  }

  private void pollExpander(IntUnaryOperator expander) {
    Map<Integer, Button> buttons = new TreeMap<>();
    wiring.expanderPins().forEach((line, pin) -> buttons.put(pin, buttonOn(line)));
    int pins = buttons.keySet().stream().mapToInt(pin -> 1 << pin).sum();
    pollers.add(
        new Poller(
            clock,
            Button.PERIOD_NANOS,
            () -> {
              int levels = expander.applyAsInt(pins);
              long now = clock.nanos();
              buttons.forEach((pin, button) -> button.sample((levels >> pin & 1) == 0, now));
            }));
  }

  private void pollButtons(InputPort inputs, Set<KeyLine> lines) {
    Map<KeyLine, Button> buttons = new EnumMap<>(KeyLine.class);
    for (KeyLine line : lines) {
      if (line.isButton() && !wiring.expanderPins().containsKey(line)) {
        buttons.put(line, buttonOn(line));
      }
    }
    if (!buttons.isEmpty()) {
      pollPins(
          Button.PERIOD_NANOS,
          () -> {
            long now = clock.nanos();
            buttons.forEach((line, button) -> button.sample(isClosed(inputs, line), now));
          });
    }
  }

  private void pollEncoder(InputPort inputs) {
    Encoder encoder = new Encoder(wiring, queue);
    pollPins(
        Encoder.PERIOD_NANOS,
        () ->
            encoder.sample(
                isClosed(inputs, KeyLine.ENCODER_A),
                isClosed(inputs, KeyLine.ENCODER_B),
                clock.nanos()));
  }

  private void pollPins(long periodNanos, Runnable sample) {
    pollers.add(
        new Poller(
            clock,
            periodNanos,
            () -> {
              synchronized (portLock) {
                if (!closed) {
                  sample.run();
                }
              }
            }));
  }

  private Button buttonOn(KeyLine line) {
    return new Button(line.keys().iterator().next(), queue);
  }

  private boolean isClosed(InputPort inputs, KeyLine line) {
    return inputs.isHigh(line) == (wiring.active() == Polarity.HIGH);
  }

  /** The first call takes a sample, and throws if the keys cannot be read. */
  public Keys keys() {
    // No lock is held here, as the caller may be inside an update that another caller waits for.
    if (!started.getAndSet(true)) {
      try {
        pollers.forEach(Poller::sampleNow);
      } catch (RuntimeException e) {
        started.set(false);
        throw e;
      }
      pollers.forEach(Poller::start);
    }
    return queue;
  }

  /** Says that the coming close is the JVM's, so that to wait or listen after it is no mistake. */
  public void expectHalt() {
    queue.expectHalt();
  }

  /** Once this returns, the inputs may be closed. */
  public void close() {
    started.set(true);
    pollers.forEach(Poller::stop);
    synchronized (portLock) {
      closed = true;
    }
    queue.close();
  }
}
