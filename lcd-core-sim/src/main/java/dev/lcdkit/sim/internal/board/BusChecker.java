package dev.lcdkit.sim.internal.board;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.ChipSet.BusLimits;
import dev.lcdkit.sim.state.Violation;
import java.util.StringJoiner;

/** Holds each edge on the header against the datasheet's bus timing. */
final class BusChecker {
  private static final long LONG_AGO = Long.MIN_VALUE / 4;
  private static final int RW = Line.RW.bit();

  private final BusLimits limits;
  private final BusLog log;

  private final long[] roseAt = {LONG_AGO, LONG_AGO};
  private long fellAt = LONG_AGO;
  private long writtenAt = LONG_AGO;
  private long addressAt = LONG_AGO;
  private int addressLines;
  private long dataAt = LONG_AGO;
  private long resetAt = LONG_AGO;

  BusChecker(BusLimits limits, BusLog log) {
    this.limits = limits;
    this.log = log;
  }

  void rose(int enable, long time) {
    require(BusRule.T_AS, limits.addressSetup(), addressAt, time);
    require(BusRule.T_CYCE, limits.cycle(), roseAt[enable], time);
    require(BusRule.T_WL, limits.low(), fellAt, time);
    roseAt[enable] = time;
  }

  void fell(int enable, int levels, long time) {
    boolean writing = (levels & RW) == 0;
    require(BusRule.PWEH, writing ? limits.high() : limits.highToRead(), roseAt[enable], time);
    if (writing) {
      require(BusRule.T_DSW, limits.dataSetup(), dataAt, time);
      writtenAt = time;
    }
    fellAt = time;
  }

  void addressChanged(int lines, long time) {
    addressAt = time;
    addressLines = lines;
    require(BusRule.T_AH, limits.addressHold(), fellAt, time);
  }

  void addressChangedDuringPulse(int lines, long time) {
    log.report(
        Violation.Kind.ADDRESS_HOLD,
        time,
        () ->
            names(lines)
                + " changed while E was high. The datasheet asks that it stay still from before E rises (tAS) until after it falls (tAH).");
  }

  void dataChanged(long time) {
    require(BusRule.T_H, limits.dataHold(), writtenAt, time);
    dataAt = time;
  }

  void sampled(long time) {
    require(BusRule.T_DDR, limits.readDelay(), Math.max(roseAt[0], roseAt[1]), time);
  }

  void resetChanged(int levels, long time) {
    if (Line.RESET.isHigh(levels)) {
      require(BusRule.T_RS, limits.reset(), resetAt, time);
    }
    resetAt = time;
  }

  void contention(long time, String problem) {
    log.report(Violation.Kind.CONTENTION, time, () -> problem);
  }

  /** Reports an edge that comes sooner after an earlier one than a rule allows. */
  void require(BusRule rule, int leastNanos, long since, long time) {
    if (time - since + log.resolution < leastNanos) {
      log.report(
          rule.kind, time, () -> rule.explain(time - since, leastNanos, names(addressLines)));
    }
  }

  private static String names(int lines) {
    StringJoiner names = new StringJoiner(" and ");
    for (Line line : Line.values()) {
      if (line.isHigh(lines)) {
        names.add(line == Line.RW ? "R/W" : line.name());
      }
    }
    return names.toString();
  }
}
