package dev.lcdkit.sim.internal.controller.hd44780;

import static dev.lcdkit.sim.internal.chip.Wording.hex;
import static dev.lcdkit.sim.internal.chip.Wording.pick;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.ControllerType;
import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The interface of an HD44780: pairs nibbles into bytes, keeps the busy time, answers reads. */
class Hd44780Chip extends Chip {
  private static final int INSTRUCTION_CLOCKS = 10;
  private static final int CLEAR_CLOCKS = 410;
  private static final int BLINK_CLOCKS = 102_400;
  private static final long POWER_ON_NANOS = 10_000_000;
  private static final long WS0010_CLEAR_NANOS = 6_200_000;
  private static final int WS0010_RESYNC_NIBBLES = 5;
  private static final int RS_RW_AND_NIBBLE = Line.RS.bit() | Line.RW.bit() | 0xF0;

  private final LcdConfig config;

  /** Our reading of the OLED controller: only five zero nibbles end its 4-bit mode. */
  private final boolean oled;

  private final Hd44780Core core;
  private int highNibble;
  private long highNibbleTime;
  private int addressBeforeData;
  private boolean addressLags;
  private int zeroNibbles;

  Hd44780Chip(int index, LcdConfig config, Hd44780Core core, BusLog log) {
    super(index, config.simKilohertz(), log);
    this.core = core;
    this.config = config;
    oled = config.controller() == ControllerType.WS0010;
  }

  @Override
  public ChipState state() {
    return core.copy(nanosOf(BLINK_CLOCKS));
  }

  @Override
  public void preset(BusType width) {
    core.execute(
        (width == BusType.FOUR_BIT ? 0x20 : 0x30)
            | (Hd44780Glass.hasTwoLines(config) ? 0x08 : 0)
            | (config.font() == FontSize.DOTS_5X10 ? 0x04 : 0));
    core.execute(0x0C);
    becomeReady();
  }

  @Override
  public void powerOn(long time, @Nullable Random junk) {
    core.reset(junk);
    addressLags = false;
    zeroNibbles = 0;
    occupy(time, powerOnNanos(), null, 0);
  }

  long powerOnNanos() {
    return POWER_ON_NANOS;
  }

  /** Returns how long a byte keeps the chip busy. */
  long busyNanos(Transfer.Kind kind, int value) {
    if (kind != Transfer.Kind.INSTRUCTION || value > 0x03) {
      return nanosOf(INSTRUCTION_CLOCKS);
    }
    return oled && value == 0x01 ? WS0010_CLEAR_NANOS : nanosOf(CLEAR_CLOCKS);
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
    if (oled && resynchronises(levels)) {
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
    synchronized (log) {
      core.nibblePending = false;
      core.execute(core.twoLines() ? 0x38 : 0x30);
    }
    return true;
  }

  @Override
  public void take(Transfer.Kind kind, int written, long began, long time) {
    boolean read = kind == Transfer.Kind.READ_STATUS || kind == Transfer.Kind.READ_DATA;
    int value = read ? outgoing : written;
    synchronized (log) {
      if (kind != Transfer.Kind.READ_STATUS && isBusy(began)) {
        lose(kind, value, began, time);
        return;
      }
      if (kind == Transfer.Kind.INSTRUCTION) {
        execute(value, time);
      } else if (kind != Transfer.Kind.READ_STATUS) {
        transferData(kind, value, time);
      }
      log.record(this, kind, value, BusLog.Fate.TAKEN, time);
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
    occupy(time, busyNanos(kind, value), kind, value);
  }

  void execute(int instruction, long time) {
    if (instruction == 0) {
      return;
    }
    if (instruction >= 0x80) {
      checkAddress(instruction & 0x7F, time);
    }
    boolean staysNarrow = oled && !core.eightBit() && (instruction & 0xE0) == 0x20;
    core.execute(staysNarrow ? instruction & ~0x10 : instruction);
    addressLags = false;
    Transfer.Kind kind = Transfer.Kind.INSTRUCTION;
    occupy(time, busyNanos(kind, instruction), kind, instruction);
  }

  private void checkAddress(int address, long time) {
    if (core.fold(address) != address && log.count(Violation.Kind.INVALID_ADDRESS)) {
      log.add(
          Violation.Kind.INVALID_ADDRESS,
          time,
          "DDRAM address "
              + hex(address)
              + " does not exist. The datasheet allows "
              + (core.twoLines()
                  ? "0x00-0x27 and 0x40-0x67 with two lines"
                  : "0x00-0x4F with one line")
              + ". It is taken here as "
              + hex(core.fold(address))
              + "; a real chip may differ.");
    }
  }

  @Override
  protected String describe(Transfer.Kind kind, int value) {
    return switch (kind) {
      case INSTRUCTION -> describeInstruction(value);
      case WRITE_DATA ->
          "Write data "
              + hex(value)
              + (value >= ' ' && value <= 'z' && value != '\\' ? " '" + (char) value + "'" : "");
      case READ_STATUS ->
          "Read status: " + (value >= 0x80 ? "busy" : "ready") + ", address " + hex(value & 0x7F);
      case READ_DATA -> "Read data " + hex(value);
    };
  }

  private static String describeInstruction(int value) {
    return switch (Integer.highestOneBit(value)) {
      case 0x80 -> "Set DDRAM address " + hex(value & 0x7F);
      case 0x40 -> "Set CGRAM address " + hex(value & 0x3F);
      case 0x20 ->
          "Function set: "
              + pick(value, 16, "8-bit", "4-bit")
              + pick(value, 8, ", 2 lines", ", 1 line")
              + pick(value, 4, ", 5x10", ", 5x8");
      case 0x10 ->
          "Shift " + pick(value, 8, "display", "cursor") + pick(value, 4, " right", " left");
      case 0x08 ->
          "Display "
              + pick(value, 4, "on", "off")
              + pick(value, 2, ", cursor", "")
              + pick(value, 1, ", blink", "");
      case 0x04 ->
          "Entry mode: " + pick(value, 2, "increment", "decrement") + pick(value, 1, ", shift", "");
      case 0x02 -> "Return home";
      case 0x01 -> "Clear display";
      default -> "Undefined instruction 0x00";
    };
  }
}
