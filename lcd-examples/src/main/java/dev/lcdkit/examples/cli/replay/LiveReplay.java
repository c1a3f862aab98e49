package dev.lcdkit.examples.cli.replay;

import dev.lcdkit.examples.cli.common.OnSignal;
import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.TerminalView;
import java.time.Duration;

/** Shows a capture in the terminal as it plays. */
final class LiveReplay {
  private static final Duration TICK = Duration.ofMillis(20);

  private final Replay replay;
  private final Runnable report;
  private boolean ended;

  /** The report runs once the view has closed, also after q or Ctrl-C, which end the JVM. */
  LiveReplay(Replay replay, Runnable report) {
    this.replay = replay;
    this.report = report;
  }

  void play(Playback.State first) throws InterruptedException {
    play(first, TerminalView.open(replay.emulator()), LcdClock.system());
  }

  void play(Playback.State first, TerminalView view, LcdClock clock) throws InterruptedException {
    try (OnSignal hook = new OnSignal(() -> end(view));
        view) {
      Playback playback = new Playback(replay, first);
      view.onKey(' ', "pause", playback::togglePause);
      view.onKey('n', "step", playback::step);
      view.onKey('e', "end", playback::skipToEnd);
      long last = clock.nanos();
      while (!playback.hasEnded()) {
        clock.sleep(TICK);
        long now = clock.nanos();
        synchronized (this) {
          playback.tick(ended ? 0 : now - last);
        }
        view.setStatus(playback.status());
        last = now;
      }
      end(view);
    }
  }

  private synchronized void end(TerminalView view) {
    if (!ended) {
      ended = true;
      view.close();
      report.run();
    }
  }
}
