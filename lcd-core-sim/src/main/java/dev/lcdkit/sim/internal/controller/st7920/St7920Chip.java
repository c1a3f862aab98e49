package dev.lcdkit.sim.internal.controller.st7920;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.Vocabulary;
import dev.lcdkit.sim.state.Transfer;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The interface of an ST7920: its times, its reset line, and what it makes of haste. */
final class St7920Chip extends Chip {
  /** A hundred instructions, since the 72 µs of one at 540 kHz are no whole number of clocks. */
  private static final int HUNDRED_INSTRUCTIONS_CLOCKS = 3888;

  private static final int CLEAR_CLOCKS = 864;
  private static final long POWER_ON_NANOS = 40_000_000;

  /** Drivers in wide use leave as little as 9 of the 72 µs, so real chips must cope with that. */
  private static final int LEAST_SHARE = 8;

  private final St7920Core core;
  private final boolean serial;
  private boolean narrowing;
  private long copesFrom;

  St7920Chip(LcdConfig config, St7920Core core, BusLog log) {
    super(0, config, core, log);
    this.core = core;
    serial = config.bus() == BusType.SERIAL;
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
    copesFrom = busyUntil;
  }

  @Override
  public void followReset(int levels) {
    inReset = !Line.RESET.isHigh(levels);
    if (inReset) {
      core.reset();
    }
  }

  @Override
  protected int status(long time) {
    return core.address;
  }

  @Override
  public void strobe(int levels, long time) {
    // The datasheet's start-up sends its first function set as two nibbles, and stays in step only
    // if the second goes unheard.
    boolean wasWide = core.eightBit;
    if (wasWide || !narrowing || !isBusy(time)) {
      super.strobe(levels, time);
    }
    narrowing = wasWide && !core.eightBit;
  }

  @Override
  protected boolean copesAt(long time) {
    return time + log.resolution >= copesFrom;
  }

  @Override
  protected long busyNanos(Transfer.Kind kind, int value) {
    return clears(kind, value) ? nanosOf(CLEAR_CLOCKS) : nanosOf(HUNDRED_INSTRUCTIONS_CLOCKS) / 100;
  }

  private boolean clears(Transfer.Kind kind, int value) {
    return kind == Transfer.Kind.INSTRUCTION && value == 0x01 && !core.extended;
  }

  @Override
  protected void accept(Transfer.Kind kind, int value, long time) {
    boolean clearing = clears(kind, value);
    super.accept(kind, value, time);
    copesFrom = clearing ? busyUntil : time + (busyUntil - time) / LEAST_SHARE;
  }

  /** Three wires have no width, so DL is never the one bit that a function set changes. */
  @Override
  protected void execute(int instruction, long time) {
    core.execute(serial && (instruction & 0xE0) == 0x20 ? instruction | 0x10 : instruction);
  }

  @Override
  protected Vocabulary vocabulary() {
    return core.table();
  }

  @Override
  public String describe(Transfer.Kind kind, int value) {
    return core.table().describe(kind, value);
  }
}
