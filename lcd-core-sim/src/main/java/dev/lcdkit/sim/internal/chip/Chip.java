package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A controller as its pins show it: pairs nibbles into bytes for its core, keeps the busy time and
 * answers reads. Levels are as {@link Line} describes.
 */
public abstract class Chip implements Vocabulary {
  private static final long LONG_AGO = Long.MIN_VALUE / 4;
  private static final int RS = Line.RS.bit();
  private static final int RW = Line.RW.bit();

  protected final LcdConfig config;
  protected final BusLog log;
  protected boolean inReset;
  protected long busyUntil = LONG_AGO;

  private final int index;
  private final Core core;
  private int kilohertz;
  private int highNibble;
  private long highNibbleTime;
  private long busyFrom = LONG_AGO;
  private Transfer.@Nullable Kind busyKind;
  private int busyValue;
  private Vocabulary busyWords = this;

  /** The byte of the read under way. */
  private int outgoing;

  protected Chip(int index, LcdConfig config, Core core, BusLog log) {
    this.index = index;
    this.config = config;
    this.core = core;
    this.log = log;
    kilohertz = config.simKilohertz();
  }

  /** Is as after a start-up long ago, on four or eight data lines. */
  public abstract void preset(BusType width);

  /** Follows the reset line, if it has one. The caller holds the log's lock. */
  public void followReset(int levels) {}

  /** Starts afresh as when power returns, with {@code junk} in whatever memory is not reset. */
  public abstract void powerOn(long time, @Nullable Random junk);

  /** Returns the bits of the status below the busy flag. */
  protected abstract int status(long time);

  /** Returns how long a byte keeps the chip busy. */
  protected abstract long busyNanos(Transfer.Kind kind, int value);

  /** Tells whether a byte that finds the chip busy is taken all the same. */
  protected boolean copesAt(long time) {
    return false;
  }

  /** Returns what bytes mean now, for a chip that has several tables of instructions. */
  protected Vocabulary vocabulary() {
    return this;
  }

  /** Returns a copy of the state. The caller holds the log's lock. */
  public ChipState state() {
    return core.copy();
  }

  /** Changes the oscillator's frequency. */
  public void setKilohertz(int kilohertz) {
    this.kilohertz = kilohertz;
  }

  /** Ends the busy time, for a chip that is known to be ready. */
  public void becomeReady() {
    busyUntil = LONG_AGO;
  }

  /** Returns what the chip puts on D0-D7 when E rises for a read. */
  public int output(int levels, long time) {
    if (core.nibblePending) {
      return outgoing << 4 & 0xF0;
    }
    outgoing = (levels & RS) != 0 ? core.dataRegister() : (isBusy(time) ? 0x80 : 0) | status(time);
    return outgoing;
  }

  /** Takes what a real chip answered, which also shows when it, perhaps faster, was ready. */
  public void observeRead(int levels) {
    if ((levels & RS) == 0 && !Line.D7.isHigh(levels) && !core.nibblePending) {
      becomeReady();
    }
    outgoing = core.nibblePending ? (outgoing & 0xF0) | ((levels & 0xF0) >> 4) : levels & 0xFF;
  }

  /** Acts on the fall of E, given the levels just before it. */
  public void strobe(int levels, long time) {
    if (core.eightBit()) {
      take(kindOf(levels), levels & 0xFF, time, time);
    } else if (core.nibblePending) {
      // No datasheet says whose RS and R/W count. Start-up from any state needs the second.
      core.nibblePending = false;
      take(kindOf(levels), highNibble | (levels & 0xF0) >> 4, highNibbleTime, time);
    } else {
      core.nibblePending = true;
      highNibble = levels & 0xF0;
      highNibbleTime = time;
    }
  }

  /** Takes a whole byte, by whatever wires it came, whose first bit arrived at {@code began}. */
  public void take(Transfer.Kind kind, int written, long began, long time) {
    boolean read = kind == Transfer.Kind.READ_STATUS || kind == Transfer.Kind.READ_DATA;
    int value = read ? outgoing : written;
    synchronized (log) {
      Vocabulary words = vocabulary(); // The byte may change what bytes mean.
      log.record(index, words, kind, value, offer(kind, value, began, time), time);
    }
  }

  private BusLog.Fate offer(Transfer.Kind kind, int value, long began, long time) {
    if (kind == Transfer.Kind.READ_STATUS) {
      return BusLog.Fate.TAKEN;
    } else if (inReset) {
      log.report(
          Violation.Kind.BUSY,
          time,
          () ->
              vocabulary().describe(kind, value)
                  + " was lost: only the status can be read while /RST is low. Raise it first.");
      return BusLog.Fate.LOST;
    } else if (isBusy(began)) {
      if (!copesAt(began)) {
        reportEarly(kind, value, began, "lost");
        return BusLog.Fate.LOST;
      }
      reportEarly(kind, value, began, "taken, which the datasheet does not promise");
    }
    accept(kind, value, time);
    return BusLog.Fate.TAKEN;
  }

  /** Hands a byte that is not lost to the core. */
  protected void accept(Transfer.Kind kind, int value, long time) {
    occupy(time, busyNanos(kind, value), kind, value);
    switch (kind) {
      case INSTRUCTION -> execute(value, time);
      case WRITE_DATA -> core.write(value);
      default -> core.finishRead();
    }
  }

  protected void execute(int instruction, long time) {
    core.execute(instruction);
  }

  private static Transfer.Kind kindOf(int levels) {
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

  private void reportEarly(Transfer.Kind kind, int value, long began, String fate) {
    log.report(
        Violation.Kind.BUSY,
        began,
        () ->
            String.format(
                "%s came %s too early and was %s. %s takes %s at %d kHz, and only %s had passed. %s",
                vocabulary().describe(kind, value),
                Wording.time(busyUntil - began),
                fate,
                busyKind == null
                    ? "The reset at power-on"
                    : busyWords.describe(busyKind, busyValue),
                Wording.time(busyUntil - busyFrom),
                kilohertz,
                Wording.time(began - busyFrom),
                config.bus() == BusType.I2C
                    ? "Wait that long: slow the bus, or end the transfer after each byte."
                    : "Wait that long, or poll the busy flag."));
  }
}
