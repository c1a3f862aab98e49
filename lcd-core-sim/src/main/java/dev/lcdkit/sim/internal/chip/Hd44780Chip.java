package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.state.Hd44780State;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The interface of an HD44780: pairs nibbles into bytes, keeps the busy time, answers reads. */
public final class Hd44780Chip extends Chip {
  private static final int INSTRUCTION_CLOCKS = 10;
  private static final int CLEAR_CLOCKS = 410;
  private static final long POWER_ON_NANOS = 10_000_000;
  private static final long WS0010_CLEAR_NANOS = 6_200_000;
  private static final int WS0010_RESYNC_NIBBLES = 5;
  private static final int RS_RW_AND_NIBBLE = Line.RS.bit() | Line.RW.bit() | 0xF0;

  /** The chips that this models. */
  public enum Variant {
    HD44780,
    /** Our reading of the OLED controller: only five zero nibbles end its 4-bit mode. */
    WS0010
  }

  private final Variant variant;
  private final Hd44780Core core = new Hd44780Core();
  private int highNibble;
  private long highNibbleTime;
  private int addressBeforeData;
  private boolean addressLags;
  private int zeroNibbles;

  public Hd44780Chip(int index, int kilohertz, Variant variant, Journal journal) {
    super(index, kilohertz, journal);
    this.variant = variant;
  }

  /** Returns a copy of the state. The caller holds the journal's lock. */
  public Hd44780State state() {
    return core.copy();
  }

  /** Takes instructions as if they had run long ago. */
  public void preset(int... instructions) {
    for (int instruction : instructions) {
      core.execute(instruction);
    }
    becomeReady();
  }

  /** Returns the length of one phase of the blinking cursor. */
  public long blinkNanos() {
    return nanosOf(102_400);
  }

  @Override
  public void powerOn(long time, @Nullable Random junk) {
    core.reset(junk);
    addressLags = false;
    zeroNibbles = 0;
    occupy(time, POWER_ON_NANOS, null, 0);
  }

  @Override
  boolean startsByte() {
    return !core.nibblePending;
  }

  @Override
  public int output(int levels, long time) {
    if (core.nibblePending) {
      return outgoing << 4 & 0xF0;
    }
    outgoing = Line.RS.isHigh(levels) ? core.dataRegister() : status(time);
    return outgoing;
  }

  private int status(long time) {
    // tADD: the counter moves one and a half clocks after the busy flag drops.
    boolean stale = addressLags && time < busyUntil() + nanosOf(3) / 2;
    return (isBusy(time) ? 0x80 : 0) | (stale ? addressBeforeData : core.address());
  }

  @Override
  public void strobe(int levels, long time) {
    if (variant == Variant.WS0010 && resynchronises(levels)) {
      return;
    }
    if (core.eightBit()) {
      take(kindOf(levels), levels & 0xFF, time, time);
    } else if (core.nibblePending) {
      // The datasheet does not say whose RS and R/W count. Start-up from any state needs the
      // second.
      core.nibblePending = false;
      take(kindOf(levels), highNibble | (levels & 0xF0) >> 4, highNibbleTime, time);
    } else {
      core.nibblePending = true;
      highNibble = levels & 0xF0;
      highNibbleTime = time;
    }
  }

  private boolean resynchronises(int levels) {
    zeroNibbles = (levels & RS_RW_AND_NIBBLE) == 0 ? zeroNibbles + 1 : 0;
    if (zeroNibbles < WS0010_RESYNC_NIBBLES || core.eightBit()) {
      return false;
    }
    synchronized (journal) {
      core.nibblePending = false;
      core.execute(core.twoLines() ? 0x38 : 0x30);
    }
    return true;
  }

  private void take(Transfer.Kind kind, int written, long began, long time) {
    boolean read = kind == Transfer.Kind.READ_STATUS || kind == Transfer.Kind.READ_DATA;
    int value = read ? outgoing : written;
    synchronized (journal) {
      if (kind != Transfer.Kind.READ_STATUS && isBusy(began)) {
        lose(kind, value, began, time);
        return;
      }
      if (kind == Transfer.Kind.INSTRUCTION) {
        execute(value, time);
      } else if (kind != Transfer.Kind.READ_STATUS) {
        transferData(kind, value, time);
      }
      journal.record(this, kind, value, Journal.Fate.TAKEN, time);
    }
  }

  private void transferData(Transfer.Kind kind, int value, long time) {
    addressBeforeData = core.address();
    addressLags = true;
    if (kind == Transfer.Kind.WRITE_DATA) {
      core.write(value);
    } else {
      core.finishRead();
    }
    occupy(time, nanosOf(INSTRUCTION_CLOCKS), kind, value);
  }

  private void execute(int instruction, long time) {
    if (instruction == 0) {
      return;
    }
    if (instruction >= 0x80) {
      checkAddress(instruction & 0x7F, time);
    }
    boolean oled = variant == Variant.WS0010;
    boolean staysNarrow = oled && !core.eightBit() && (instruction & 0xE0) == 0x20;
    core.execute(staysNarrow ? instruction & ~0x10 : instruction);
    addressLags = false;
    long nanos = nanosOf(instruction <= 0x03 ? CLEAR_CLOCKS : INSTRUCTION_CLOCKS);
    occupy(
        time,
        oled && instruction == 0x01 ? WS0010_CLEAR_NANOS : nanos,
        Transfer.Kind.INSTRUCTION,
        instruction);
  }

  private void checkAddress(int address, long time) {
    if (core.fold(address) != address && journal.count(Violation.Kind.INVALID_ADDRESS)) {
      journal.add(
          Violation.Kind.INVALID_ADDRESS,
          time,
          "DDRAM address "
              + Words.hex(address)
              + " does not exist. The datasheet allows "
              + (core.twoLines()
                  ? "0x00-0x27 and 0x40-0x67 with two lines"
                  : "0x00-0x4F with one line")
              + ". It is taken here as "
              + Words.hex(core.fold(address))
              + "; a real chip may differ.");
    }
  }

  @Override
  String describe(Transfer.Kind kind, int value) {
    return Words.hd44780(kind, value);
  }
}
