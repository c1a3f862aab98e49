package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A controller as its pins show it. Levels are as {@link Line} describes. */
public abstract class Chip {
  private static final long LONG_AGO = Long.MIN_VALUE / 4;

  private static final int RS = Line.RS.bit();
  private static final int RW = Line.RW.bit();

  final int index;
  protected final BusLog log;
  private int kilohertz;

  /** The byte of the read under way. */
  protected int outgoing;

  private long busyFrom = LONG_AGO;
  private long busyUntil = LONG_AGO;
  private Transfer.@Nullable Kind busyKind;
  private int busyValue;
  private final Vocabulary onlyWords = this::describe;
  private Vocabulary busyWords = onlyWords;

  protected Chip(int index, int kilohertz, BusLog log) {
    this.index = index;
    this.kilohertz = kilohertz;
    this.log = log;
  }

  /** Returns what the chip puts on D0-D7 when E rises for a read. */
  public abstract int output(int levels, long time);

  /** Acts on the fall of E, given the levels just before it. */
  public abstract void strobe(int levels, long time);

  /** Takes a whole byte, by whatever wires it came, whose first bit arrived at {@code began}. */
  public abstract void take(Transfer.Kind kind, int value, long began, long time);

  /** Returns a copy of the state. The caller holds the log's lock. */
  public abstract ChipState state();

  /** Is as after a start-up long ago, on four or eight data lines. */
  public abstract void preset(BusType width);

  /** Follows the reset line, if it has one. The caller holds the log's lock. */
  public void followReset(int levels) {}

  /** Starts afresh as when power returns, with {@code junk} in whatever memory is not reset. */
  public abstract void powerOn(long time, @Nullable Random junk);

  /** Puts a byte into words. */
  protected abstract String describe(Transfer.Kind kind, int value);

  /** Returns what bytes mean now, for a chip that has several tables of instructions. */
  protected Vocabulary vocabulary() {
    return onlyWords;
  }

  /** Changes the oscillator's frequency. */
  public void setKilohertz(int kilohertz) {
    this.kilohertz = kilohertz;
  }

  /** Ends the busy time, for a chip that is known to be ready. */
  public void becomeReady() {
    busyUntil = LONG_AGO;
  }

  /** Takes what a real chip answered, which also shows when it, perhaps faster, was ready. */
  public void observeRead(int levels) {
    if ((levels & RS) == 0 && !Line.D7.isHigh(levels) && startsByte()) {
      becomeReady();
    }
    outgoing = startsByte() ? levels & 0xFF : (outgoing & 0xF0) | ((levels & 0xF0) >> 4);
  }

  protected boolean startsByte() {
    return true;
  }

  protected static Transfer.Kind kindOf(int levels) {
    if ((levels & RW) == 0) {
      return (levels & RS) == 0 ? Transfer.Kind.INSTRUCTION : Transfer.Kind.WRITE_DATA;
    }
    return (levels & RS) == 0 ? Transfer.Kind.READ_STATUS : Transfer.Kind.READ_DATA;
  }

  protected long nanosOf(int clocks) {
    return clocks * 1_000_000L / kilohertz;
  }

  protected boolean isBusy(long time) {
    return time + log.resolution < busyUntil;
  }

  /** A null kind stands for the reset at power-on. */
  protected void occupy(long time, long nanos, Transfer.@Nullable Kind kind, int value) {
    busyFrom = time;
    busyUntil = time + nanos;
    busyKind = kind;
    busyValue = value;
    busyWords = vocabulary();
  }

  protected long busyUntil() {
    return busyUntil;
  }

  /** Records a byte whose first strobe, at {@code began}, found the chip busy. */
  protected void lose(Transfer.Kind kind, int value, long began, long time) {
    reportEarly(kind, value, began, "and was lost");
    log.record(this, kind, value, BusLog.Fate.LOST, time);
  }

  /** Records a byte that came while the reset line was low. */
  protected void loseInReset(Transfer.Kind kind, int value, long time) {
    if (log.count(Violation.Kind.BUSY)) {
      log.add(
          Violation.Kind.BUSY,
          time,
          describe(kind, value)
              + " was lost: only the status can be read while /RST is low. Raise it first.");
    }
    log.record(this, kind, value, BusLog.Fate.LOST, time);
  }

  /** Reports a byte that found the chip busy, and what became of it. */
  protected void reportEarly(Transfer.Kind kind, int value, long began, String fate) {
    if (log.count(Violation.Kind.BUSY)) {
      String cause =
          busyKind == null ? "The reset at power-on" : busyWords.describe(busyKind, busyValue);
      log.add(
          Violation.Kind.BUSY,
          began,
          String.format(
              "%s came %s too early %s. %s takes %s at %d kHz, and only %s had passed." + " %s",
              describe(kind, value),
              Wording.time(busyUntil - began),
              fate,
              cause,
              Wording.time(busyUntil - busyFrom),
              kilohertz,
              Wording.time(began - busyFrom),
              cure()));
    }
  }

  /** Returns what to do about a byte that came too early. */
  protected String cure() {
    return "Wait that long, or poll the busy flag.";
  }
}
