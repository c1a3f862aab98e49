package dev.lcdkit.examples.cli.replay;

import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.spi.LcdClock;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;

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
  private volatile State state;
  private long bytes;
  private String lastByte = "";

  Playback(Replay replay, State first) {
    state = first;
    this.replay = replay;
    captureClock = replay.emulator().clock();
    replay.emulator().onTransfer(this::count);
    // A capture's times need not begin at zero.
    replay.step();
  }

  private void count(Transfer transfer) {
    if (transfer.kind() != Transfer.Kind.READ_STATUS) {
      bytes++;
      lastByte = transfer.description() + (transfer.lost() ? " (lost: busy)" : "");
    }
  }

  void togglePause() {
    state = state == State.PAUSED ? State.PLAYING : State.PAUSED;
  }

  void skipToEnd() {
    state = State.SKIPPING;
  }

  /** Pauses after the next byte. */
  void step() {
    state = State.PAUSED;
    stepsAsked.incrementAndGet();
  }

  /** Plays what falls due in so much real time, or the steps that were asked for. */
  void tick(long elapsedNanos) {
    long wanted = bytes + stepsAsked.getAndSet(0);
    while (bytes < wanted && !hasEnded()) {
      replay.step();
    }
    if (state == State.PAUSED) {
      return;
    }
    long target = state == State.SKIPPING ? Long.MAX_VALUE : captureClock.nanos() + elapsedNanos;
    for (int steps = 0; steps < MOST_STEPS_IN_A_TICK && !hasEnded(); steps++) {
      if (replay.nextTimeNs().orElseThrow() > target) {
        captureClock.waitUntil(target);
        return;
      }
      replay.step();
    }
  }

  boolean hasEnded() {
    return replay.nextTimeNs().isEmpty();
  }

  String status() {
    String doing = hasEnded() ? "Ended" : state == State.PAUSED ? "Paused" : "Playing";
    return String.format(
            Locale.ROOT, "%s at %.3f ms  %s", doing, captureClock.nanos() / 1e6, lastByte)
        .strip();
  }
}
