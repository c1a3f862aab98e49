package dev.lcdkit.examples.cli.replay;

import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.spi.LcdClock;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Plays a capture at its own pace. One thread brings the keys, and another calls {@link #tick}. */
final class Playback {
  /** So that keys are heard while a dense capture falls behind. */
  private static final int MOST_STEPS_IN_A_TICK = 200_000;

  enum State {
    PLAYING,
    PAUSED,
    SKIPPING
  }

  private final Replay replay;
  private final LcdClock captureClock;
  private final AtomicInteger stepsAsked = new AtomicInteger();
  private final Consumer<String> statusLine;
  private volatile State state;
  private volatile String lastByte = "";
  private volatile boolean ended;
  private long bytes;

  /** The status line is told of each change, since a silent pipe can hold a tick up for ever. */
  Playback(Replay replay, State first, Consumer<String> statusLine) {
    state = first;
    this.replay = replay;
    this.statusLine = statusLine;
    captureClock = replay.emulator().clock();
    replay.emulator().onTransfer(this::count);
  }

  /** Goes to the first moment: a capture's times need not begin at zero. */
  void begin() {
    playBy(Long.MAX_VALUE);
    showStatus();
  }

  private void count(Transfer transfer) {
    if (transfer.kind() != Transfer.Kind.READ_STATUS) {
      bytes++;
      lastByte = transfer.description() + (transfer.lost() ? " (lost: busy)" : "");
    }
  }

  void togglePause() {
    state = state == State.PAUSED ? State.PLAYING : State.PAUSED;
    showStatus();
  }

  void skipToEnd() {
    state = State.SKIPPING;
    showStatus();
  }

  /** Pauses after the next byte. */
  void step() {
    state = State.PAUSED;
    stepsAsked.incrementAndGet();
    showStatus();
  }

  /** Plays nothing more, from the moment that this returns. */
  synchronized void stop() {
    ended = true;
  }

  /** Plays what falls due in so much real time, or the steps that were asked for. */
  void tick(long elapsedNanos) {
    long wanted = bytes + stepsAsked.getAndSet(0);
    while (bytes < wanted && !ended) {
      playBy(Long.MAX_VALUE);
    }
    long target = state == State.SKIPPING ? Long.MAX_VALUE : captureClock.nanos() + elapsedNanos;
    for (int steps = 0; steps < MOST_STEPS_IN_A_TICK && state != State.PAUSED && !ended; steps++) {
      if (!playBy(target)) {
        break;
      }
    }
    showStatus();
  }

  /** Plays the next moment if it is due by then, and otherwise lets the time pass. */
  private boolean playBy(long target) {
    // This may wait for a pipe, and so must not hold the lock that stop() needs.
    OptionalLong next = replay.nextTimeNs();
    long before = bytes;
    synchronized (this) {
      if (ended || next.isEmpty()) {
        ended = true;
        return false;
      } else if (next.getAsLong() > target) {
        captureClock.waitUntil(target);
        return false;
      }
      replay.step();
    }
    if (bytes != before) {
      showStatus();
    }
    return true;
  }

  boolean hasEnded() {
    return ended;
  }

  private void showStatus() {
    statusLine.accept(status());
  }

  String status() {
    String doing = ended ? "Ended" : state == State.PAUSED ? "Paused" : "Playing";
    return String.format(
            Locale.ROOT, "%s at %.3f ms  %s", doing, captureClock.nanos() / 1e6, lastByte)
        .strip();
  }
}
