package dev.lcdkit.examples.cli.replay;

import dev.lcdkit.examples.cli.common.OnSignal;
import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.TerminalView;
import java.time.Duration;

/** Shows a capture in the terminal or the window as it plays. */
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
    play(first, LiveView.of(replay.emulator()), LcdClock.system());
  }

  void play(Playback.State first, TerminalView view, LcdClock clock) throws InterruptedException {
    Playback playback = new Playback(replay, first, view::setStatus);
    try (OnSignal hook = new OnSignal(() -> end(playback, view));
        view) {
      view.onKey(' ', "pause", playback::togglePause);
      view.onKey('n', "step", playback::step);
      view.onKey('e', "end", playback::skipToEnd);
      playback.begin();
      long last = clock.nanos();
      while (!playback.hasEnded()) {
        clock.sleep(TICK);
        long now = clock.nanos();
        playback.tick(now - last);
        last = now;
      }
      end(playback, view);
    }
  }

  private synchronized void end(Playback playback, TerminalView view) {
    if (!ended) {
      ended = true;
      playback.stop();
      view.close();
      report.run();
    }
  }
}
