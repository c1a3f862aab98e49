package dev.lcdkit.sim.internal.board;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.state.Transfer;

/**
 * The far end of three serial wires: CS on RS, SID on R/W and SCLK on E. Five ones in a row begin a
 * frame; R/W, RS and a zero follow, and then any number of bytes, each as two padded nibbles.
 */
final class SerialReceiver {
  // The ST7920's limits at 2.7 V.
  private static final int CYCLE_NANOS = 600;
  private static final int SID_NANOS = 40;
  private static final int CS_NANOS = 60;

  private static final long LONG_AGO = Long.MIN_VALUE / 4;
  private static final int SYNC_ONES = 5;
  private static final int HEADER_BITS = 3;
  private static final int PAIR_BITS = 16;

  private enum Part {
    NONE,
    HEADER,
    INSTRUCTIONS,
    DATA
  }

  private final Chip chip;
  private final BusChecker checker;
  private Part part = Part.NONE;
  private int ones;
  private int count;
  private int bits;
  private long roseAt = LONG_AGO;
  private long sidAt = LONG_AGO;
  private long selectedAt = LONG_AGO;

  SerialReceiver(Chip chip, BusChecker checker) {
    this.chip = chip;
    this.checker = checker;
  }

  /** Lines that move with SCLK count as moving before its rise. */
  void follow(int changed, int levels, long time) {
    if (Line.RW.isHigh(changed)) {
      checker.require(BusRule.T_SDH, SID_NANOS, roseAt, time);
      sidAt = time;
    }
    if (Line.RS.isHigh(changed & levels)) {
      selectedAt = time;
    } else if (Line.RS.isHigh(changed)) {
      checker.require(BusRule.T_CSH, CS_NANOS, roseAt, time);
      reset();
    }
    // While CS is low the wires may be another device's.
    if (Line.E.isHigh(changed & levels) && Line.RS.isHigh(levels)) {
      checkRise(time);
      clock(levels, time);
    }
  }

  private void checkRise(long time) {
    checker.require(BusRule.T_CSS, CS_NANOS, selectedAt, time);
    checker.require(BusRule.T_SDS, SID_NANOS, sidAt, time);
    checker.require(BusRule.T_SCYC, CYCLE_NANOS, roseAt, time);
    roseAt = time;
  }

  /** Forgets the frame under way. */
  void reset() {
    ones = 0;
    begin(Part.NONE);
  }

  /** Takes one bit, if the chip is selected. */
  void clock(int levels, long time) {
    if (!Line.RS.isHigh(levels)) {
      return;
    }
    boolean one = Line.RW.isHigh(levels);
    ones = one ? Math.min(ones + 1, SYNC_ONES) : 0;
    bits = bits << 1 | (one ? 1 : 0);
    count++;
    if (ones == SYNC_ONES || part == Part.NONE) {
      begin(ones == SYNC_ONES ? Part.HEADER : Part.NONE);
    } else if (part == Part.HEADER && count == HEADER_BITS) {
      begin((bits & 2) != 0 ? Part.DATA : Part.INSTRUCTIONS);
    } else if (count == PAIR_BITS) {
      int value = (bits >> 8 & 0xF0) | (bits >> 4 & 0x0F);
      begin(part);
      chip.take(
          part == Part.DATA ? Transfer.Kind.WRITE_DATA : Transfer.Kind.INSTRUCTION,
          value,
          time,
          time);
    }
  }

  private void begin(Part next) {
    part = next;
    count = 0;
    bits = 0;
  }
}
