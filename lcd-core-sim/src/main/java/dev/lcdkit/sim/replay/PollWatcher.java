package dev.lcdkit.sim.replay;

import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.internal.board.Board;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.Wording;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.spi.Port;
import java.util.List;

/**
 * Finds the polls of the busy flag that no display answered, as in a simulator that has none. The
 * lines then show their pull-ups or the host's own last byte, and never turn to ready.
 */
final class PollWatcher {
  private static final int BUSY = 0x80;

  /** No controller has this status: there is no address 0x7F. */
  private static final int PULLED_UP = 0xFF;

  enum Polls {
    AS_RECORDED,
    WAITED
  }

  private final Polls polls;
  private final List<Chip> chips;
  private int lastWritten;
  private int lastStatus;
  private long run;
  private long runBegan;
  private long longestRun = 1;
  private long firstNanos;
  private volatile long unanswered;

  PollWatcher(Emulator emulator, Polls polls) {
    this.polls = polls;
    Port port = emulator.config().bus().isI2c() ? emulator.i2c() : emulator.pins();
    chips = port.unwrap(Board.class).orElseThrow().chips();
  }

  void accept(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.READ_STATUS) {
      poll(transfer);
      return;
    }
    boolean echoed = lastStatus == lastWritten || lastStatus == (lastWritten & 0xF) * 0x11;
    if (polls == Polls.AS_RECORDED && (lastStatus == PULLED_UP || (echoed && transfer.lost()))) {
      countRun();
    }
    longestRun = Math.max(longestRun, run);
    run = 0;
    lastWritten = transfer.value();
  }

  private void poll(Transfer transfer) {
    lastStatus = transfer.value();
    runBegan = run == 0 ? transfer.timeNs() : runBegan;
    run = (lastStatus & BUSY) == 0 ? 0 : run + 1;
    if (polls == Polls.WAITED) {
      chips.get(transfer.controller()).becomeReady();
    }
  }

  private void countRun() {
    firstNanos = unanswered == 0 ? runBegan : firstNanos;
    unanswered = unanswered() + run;
  }

  long unanswered() {
    return unanswered;
  }

  void finish(Remarks remarks) {
    boolean stuck = lastStatus == PULLED_UP && run > longestRun;
    if (stuck || (lastStatus == PULLED_UP && polls == Polls.AS_RECORDED)) {
      countRun();
    }
    if (unanswered > 0) {
      remarks.warn(
          "Nothing answered "
              + Remarks.counted(unanswered, "poll")
              + " of the busy flag, from "
              + Wording.time(firstNanos)
              + (stuck
                  ? ", and the firmware is still waiting at the end. In a simulator, hold D7 low"
                      + " (ucsim, with data on P2: set hw port[2] 0x7f) and replay with --polls waited; or use fixed delays."
                  : ". For a simulator with no display in it, replay with --polls waited.")
              + " On a real module, check R/W and D7.");
    }
  }
}
