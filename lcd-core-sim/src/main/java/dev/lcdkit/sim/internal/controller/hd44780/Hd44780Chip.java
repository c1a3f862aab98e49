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

/** The interface of an HD44780: its times, its status, and how a WS0010 differs. */
class Hd44780Chip extends Chip {
  private static final int INSTRUCTION_CLOCKS = 10;
  private static final int CLEAR_CLOCKS = 410;
  private static final int BLINK_CLOCKS = 102_400;
  static final long POWER_ON_NANOS = 10_000_000;
  private static final long WS0010_CLEAR_NANOS = 6_200_000;
  private static final int WS0010_RESYNC_NIBBLES = 5;
  private static final int RS_RW_AND_NIBBLE = Line.RS.bit() | Line.RW.bit() | 0xF0;

  /** Our reading of the OLED controller: only five zero nibbles end its 4-bit mode. */
  private final boolean oled;

  private final Hd44780Core core;
  private final long powerOnNanos;
  private int addressBeforeData;
  private boolean addressLags;
  private int zeroNibbles;

  Hd44780Chip(int index, LcdConfig config, Hd44780Core core, long powerOnNanos, BusLog log) {
    super(index, config, core, log);
    this.powerOnNanos = powerOnNanos;
    this.core = core;
    oled = config.controller() == ControllerType.WS0010;
  }

  @Override
  public ChipState state() {
    core.blinkNanos = nanosOf(BLINK_CLOCKS);
    return super.state();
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
    occupy(time, powerOnNanos, null, 0);
  }

  @Override
  protected long busyNanos(Transfer.Kind kind, int value) {
    if (kind != Transfer.Kind.INSTRUCTION || value > 0x03) {
      return nanosOf(INSTRUCTION_CLOCKS);
    }
    return oled && value == 0x01 ? WS0010_CLEAR_NANOS : nanosOf(CLEAR_CLOCKS);
  }

  @Override
  protected int status(long time) {
    // tADD: the counter moves one and a half clocks after the busy flag drops.
    boolean stale = addressLags && time < busyUntil + nanosOf(3) / 2;
    return stale ? addressBeforeData : core.address();
  }

  @Override
  public void strobe(int levels, long time) {
    zeroNibbles = oled && (levels & RS_RW_AND_NIBBLE) == 0 ? zeroNibbles + 1 : 0;
    if (zeroNibbles < WS0010_RESYNC_NIBBLES || core.eightBit()) {
      super.strobe(levels, time);
      return;
    }
    synchronized (log) {
      core.nibblePending = false;
      core.execute(core.twoLines() ? 0x38 : 0x30);
    }
  }

  @Override
  protected void accept(Transfer.Kind kind, int value, long time) {
    if (kind != Transfer.Kind.INSTRUCTION || value != 0) { // 00 is undefined, and takes no time.
      addressBeforeData = core.address();
      addressLags = kind != Transfer.Kind.INSTRUCTION;
      super.accept(kind, value, time);
    }
  }

  @Override
  protected void execute(int instruction, long time) {
    int address = instruction & 0x7F;
    if (instruction >= 0x80 && core.fold(address) != address) {
      log.report(Violation.Kind.INVALID_ADDRESS, time, () -> explainInvalid(address));
    }
    boolean staysNarrow = oled && !core.eightBit() && (instruction & 0xE0) == 0x20;
    core.execute(staysNarrow ? instruction & ~0x10 : instruction);
  }

  private String explainInvalid(int address) {
    return String.format(
        "DDRAM address %s does not exist. The datasheet allows %s. It is taken here as %s; a real chip may differ.",
        hex(address),
        core.twoLines() ? "0x00-0x27 and 0x40-0x67 with two lines" : "0x00-0x4F with one line",
        hex(core.fold(address)));
  }

  @Override
  public String describe(Transfer.Kind kind, int value) {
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
