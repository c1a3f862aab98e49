package dev.lcdkit.examples.cli.replay;

import dev.lcdkit.sim.Subscription;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.replay.Replay;
import java.io.PrintWriter;

/** Prints each byte of a capture, and each I2C transfer, as it is played. */
final class Listing {
  /** For a file. What comes from a pipe should show at once. */
  static final int STEPS_PER_FLUSH = 4096;

  private Listing() {}

  /** Stops listing, but plays on, when a reader such as {@code head} has gone. */
  static void play(Replay replay, PrintWriter out, int stepsPerFlush) {
    boolean severalChips = Controllers.describe(replay.emulator().config()).chips() > 1;
    // Not println, which would flush each line.
    try (Subscription listing =
            replay
                .emulator()
                .onTransfer(
                    transfer ->
                        out.print(
                            transfer
                                + (severalChips
                                    ? "  [chip " + transfer.controller() + "]\n"
                                    : "\n")));
        Subscription transfers = replay.onI2cTransfer(line -> out.print(line + "\n"))) {
      long steps = 0;
      boolean wanted = true;
      while (wanted && replay.step()) {
        wanted = ++steps % stepsPerFlush != 0 || !out.checkError();
      }
    } finally {
      out.flush();
    }
    replay.play();
  }
}
