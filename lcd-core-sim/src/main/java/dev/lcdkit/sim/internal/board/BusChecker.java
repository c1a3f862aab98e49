package dev.lcdkit.sim.internal.board;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.ChipSet.BusLimits;
import dev.lcdkit.sim.internal.chip.Wording;
import dev.lcdkit.sim.state.Violation;
import java.util.StringJoiner;

/** Holds each edge on the header against the datasheet's bus timing. */
final class BusChecker {
  private static final long LONG_AGO = Long.MIN_VALUE / 4;
  private static final int RW = Line.RW.bit();

  private final BusLimits limits;
  private final BusLog log;
  private final long resolution;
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
    this.resolution = log.resolution;
  }

  void rose(int enable, long time) {
    if (tooShort(time - addressAt, limits.addressSetup())) {
      report(
          Violation.Kind.ADDRESS_SETUP,
          time,
          names(addressLines) + " changed %s before E rose",
          time - addressAt,
          "tAS",
          limits.addressSetup(),
          "Set it in one write and raise E in the next.");
    }
    if (tooShort(time - roseAt[enable], limits.cycle())) {
      report(
          Violation.Kind.CYCLE_TIME,
          time,
          "E rose %s after its last rise",
          time - roseAt[enable],
          "tcycE",
          limits.cycle(),
          "Pause between pulses.");
    }
    if (tooShort(time - fellAt, limits.low())) {
      report(
          Violation.Kind.PULSE_WIDTH,
          time,
          "E was low for %s",
          time - fellAt,
          "tWL",
          limits.low(),
          "Pause between pulses.");
    }
    roseAt[enable] = time;
  }

  void fell(int enable, int levels, long time) {
    int high = (levels & RW) == 0 ? limits.high() : limits.highToRead();
    if (tooShort(time - roseAt[enable], high)) {
      report(
          Violation.Kind.PULSE_WIDTH,
          time,
          "E was high for %s",
          time - roseAt[enable],
          "PWEH",
          high,
          "Hold it high for longer.");
    }
    if ((levels & RW) == 0) {
      if (tooShort(time - dataAt, limits.dataSetup())) {
        report(
            Violation.Kind.DATA_SETUP,
            time,
            "Data changed %s before E fell",
            time - dataAt,
            "tDSW",
            limits.dataSetup(),
            "Set the data earlier.");
      }
      writtenAt = time;
    }
    fellAt = time;
  }

  void addressChanged(int lines, long time) {
    if (tooShort(time - fellAt, limits.addressHold())) {
      report(
          Violation.Kind.ADDRESS_HOLD,
          time,
          names(lines) + " changed %s after E fell",
          time - fellAt,
          "tAH",
          limits.addressHold(),
          "Lower E in a write of its own.");
    }
    addressAt = time;
    addressLines = lines;
  }

  void addressChangedDuringPulse(int lines, long time) {
    if (log.count(Violation.Kind.ADDRESS_HOLD)) {
      log.add(
          Violation.Kind.ADDRESS_HOLD,
          time,
          names(lines)
              + " changed while E was high. The datasheet asks that it stay still from before E rises (tAS) until after it falls (tAH).");
    }
  }

  void dataChanged(long time) {
    if (tooShort(time - writtenAt, limits.dataHold())) {
      report(
          Violation.Kind.DATA_HOLD,
          time,
          "Data changed %s after E fell",
          time - writtenAt,
          "tH",
          limits.dataHold(),
          "Lower E in a write of its own.");
    }
    dataAt = time;
  }

  void sampled(long time) {
    long since = time - Math.max(roseAt[0], roseAt[1]);
    if (tooShort(since, limits.readDelay())) {
      report(
          Violation.Kind.EARLY_READ,
          time,
          "Data was read %s after E rose",
          since,
          "tDDR",
          limits.readDelay(),
          "Wait before reading.");
    }
  }

  void resetChanged(int levels, long time) {
    if (Line.RESET.isHigh(levels) && tooShort(time - resetAt, limits.reset())) {
      report(
          Violation.Kind.PULSE_WIDTH,
          time,
          "/RST was low for %s",
          time - resetAt,
          "tRS",
          limits.reset(),
          "Hold it low for longer.");
    }
    resetAt = time;
  }

  void contention(long time, String problem) {
    if (log.count(Violation.Kind.CONTENTION)) {
      log.add(Violation.Kind.CONTENTION, time, problem);
    }
  }

  /** Reports an event, whose {@code %s} is the time measured, if that falls short of a limit. */
  void require(
      Violation.Kind kind,
      long time,
      String event,
      long measured,
      String symbol,
      int limit,
      String cure) {
    if (tooShort(measured, limit)) {
      report(kind, time, event, measured, symbol, limit, cure);
    }
  }

  private boolean tooShort(long measured, int limit) {
    return measured + resolution < limit;
  }

  private void report(
      Violation.Kind kind,
      long time,
      String event,
      long measured,
      String symbol,
      int limit,
      String cure) {
    if (log.count(kind)) {
      log.add(
          kind,
          time,
          event.replace("%s", Wording.time(measured))
              + ", "
              + Wording.time(limit - measured)
              + " short of the "
              + limit
              + " ns that the datasheet asks ("
              + symbol
              + "). "
              + cure);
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
