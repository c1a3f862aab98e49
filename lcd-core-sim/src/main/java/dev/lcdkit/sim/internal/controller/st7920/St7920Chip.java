package dev.lcdkit.sim.internal.controller.st7920;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.Vocabulary;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.state.Transfer;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The interface of an ST7920: pairs nibbles into bytes, keeps the busy time, answers reads. */
final class St7920Chip extends Chip {
  /** A hundred instructions, since the 72 µs of one at 540 kHz are no whole number of clocks. */
  private static final int HUNDRED_INSTRUCTIONS_CLOCKS = 3888;

  private static final int CLEAR_CLOCKS = 864;
  private static final long POWER_ON_NANOS = 40_000_000;

  /** Drivers in wide use leave as little as 9 of the 72 µs, so real chips must cope with that. */
  private static final int LEAST_SHARE = 8;

  private final St7920Core core = new St7920Core();
  private final boolean serial;
  private boolean inReset;
  private boolean narrowing;
  private int highNibble;
  private long highNibbleTime;
  private long copesFrom;

  St7920Chip(LcdConfig config, BusLog log) {
    super(0, config.simKilohertz(), log);
    serial = config.bus() == BusType.SERIAL;
  }

  @Override
  public ChipState state() {
    return core.copy();
  }

  @Override
  public void preset(BusType width) {
    core.eightBit = serial || width != BusType.FOUR_BIT;
    core.on = true;
    becomeReady();
  }

  @Override
  public void powerOn(long time, @Nullable Random junk) {
    core.powerOn(junk);
    narrowing = false;
    occupy(time, POWER_ON_NANOS, null, 0);
    copesFrom = busyUntil();
  }

  @Override
  public void followReset(int levels) {
    inReset = !Line.RESET.isHigh(levels);
    if (inReset) {
      core.reset();
    }
  }

  @Override
  protected boolean startsByte() {
    return !core.nibblePending;
  }

  @Override
  public int output(int levels, long time) {
    if (core.nibblePending) {
      return outgoing << 4 & 0xF0;
    }
    outgoing = Line.RS.isHigh(levels) ? core.peek() : (isBusy(time) ? 0x80 : 0) | core.address;
    return outgoing;
  }

  @Override
  public void strobe(int levels, long time) {
    // The datasheet's start-up sends its first function set as two nibbles, and stays in step only
    // if the second goes unheard.
    boolean unheard = narrowing && isBusy(time);
    narrowing = false;
    if (core.eightBit) {
      take(kindOf(levels), levels & 0xFF, time, time);
      narrowing = !core.eightBit;
    } else if (core.nibblePending) {
      core.nibblePending = false;
      take(kindOf(levels), highNibble | (levels & 0xF0) >> 4, highNibbleTime, time);
    } else if (!unheard) {
      core.nibblePending = true;
      highNibble = levels & 0xF0;
      highNibbleTime = time;
    }
  }

  @Override
  public void take(Transfer.Kind kind, int written, long began, long time) {
    boolean read = kind == Transfer.Kind.READ_STATUS || kind == Transfer.Kind.READ_DATA;
    int value = read ? outgoing : written;
    synchronized (log) {
      if (kind == Transfer.Kind.READ_STATUS) {
        log.record(this, kind, value, BusLog.Fate.TAKEN, time);
      } else if (inReset) {
        loseInReset(kind, value, time);
      } else if (isBusy(began) && began + log.resolution < copesFrom) {
        lose(kind, value, began, time);
      } else {
        if (isBusy(began)) {
          reportEarly(kind, value, began, "and was taken, which the datasheet does not promise");
        }
        accept(kind, value, time);
      }
    }
  }

  private void accept(Transfer.Kind kind, int value, long time) {
    Vocabulary words = vocabulary();
    boolean clears = kind == Transfer.Kind.INSTRUCTION && value == 0x01 && !core.extended;
    long nanos = clears ? nanosOf(CLEAR_CLOCKS) : nanosOf(HUNDRED_INSTRUCTIONS_CLOCKS) / 100;
    occupy(time, nanos, kind, value);
    copesFrom = time + (clears ? nanos : nanos / LEAST_SHARE);
    if (kind == Transfer.Kind.WRITE_DATA) {
      core.write(value);
    } else if (kind == Transfer.Kind.READ_DATA) {
      core.finishRead();
    } else {
      // Three wires have no width, so DL is never the one bit that a function set changes.
      core.execute(serial && (value & 0xE0) == 0x20 ? value | 0x10 : value);
    }
    log.record(this, words, kind, value, BusLog.Fate.TAKEN, time);
  }

  @Override
  protected Vocabulary vocabulary() {
    return core.table();
  }

  @Override
  protected String describe(Transfer.Kind kind, int value) {
    return core.table().describe(kind, value);
  }
}
