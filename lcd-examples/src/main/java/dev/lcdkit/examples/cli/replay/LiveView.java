package dev.lcdkit.examples.cli.replay;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnClose;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.terminal.TerminalView;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Opens the terminal or the window for a replay. */
final class LiveView {
  private static final long PATIENCE_MILLIS = 1500;

  private LiveView() {}

  static TerminalView of(Emulator emulator) {
    return emulator.config().backend().equals(Optional.of("window"))
        ? TerminalView.openWindow(emulator)
        : TerminalView.open(emulator);
  }

  /**
   * Opens a pipe's replay. Until its writer has said what the module is, a blank one stands in, so
   * that the user can see what is awaited, and quit.
   */
  static Replay awaitOpen(Replay.Builder builder, LcdConfig config, String name) {
    CompletableFuture<Replay> opening =
        CompletableFuture.supplyAsync(builder::open, LiveView::runAsDaemon);
    try {
      opening
          .thenRun(() -> {})
          .completeOnTimeout(null, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
          .join();
      if (opening.isDone()) {
        return opening.join();
      }
      LcdConfig passing = config.toBuilder().onClose(OnClose.OFF).build();
      try (TerminalView blank = of(Emulator.builder(passing).start(StartState.READY).build())) {
        blank.setStatus("Waiting for " + name);
        return opening.join();
      }
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void runAsDaemon(Runnable work) {
    Thread thread = new Thread(work, "lcd-replay-open");
    thread.setDaemon(true);
    thread.start();
  }
}
