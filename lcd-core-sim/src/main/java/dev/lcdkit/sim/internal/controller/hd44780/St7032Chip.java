package dev.lcdkit.sim.internal.controller.hd44780;

import static dev.lcdkit.sim.internal.chip.Wording.hex;
import static dev.lcdkit.sim.internal.chip.Wording.pick;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Vocabulary;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;

/** An ST7032. It counts its clocks as an HD44780 does, on a faster oscillator. */
final class St7032Chip extends Hd44780Chip {
  private static final long POWER_ON_NANOS = 40_000_000;
  private static final int BOOSTER_LIMIT_MILLIVOLTS = 3500;

  private final St7032Core core;
  private final Vocabulary extendedWords = this::describeExtended;

  St7032Chip(LcdConfig config, St7032Core core, BusLog log) {
    super(0, config, core, POWER_ON_NANOS, log);
    this.core = core;
  }

  @Override
  public void preset(BusType width) {
    int contrast = config.contrast().orElseThrow();
    for (int instruction : new int[] {0x39, 0x70 | (contrast & 0x0F), 0x50 | contrast >> 4, 0x6C}) {
      core.execute(instruction);
    }
    super.preset(width);
  }

  @Override
  protected void execute(int instruction, long time) {
    boolean boosted = core.boosterOn();
    super.execute(instruction, time);
    if (!boosted
        && core.boosterOn()
        && config.supplyMillivolts().orElse(0) >= BOOSTER_LIMIT_MILLIVOLTS) {
      log.report(
          Violation.Kind.OVERVOLTAGE,
          time,
          () ->
              "Instruction "
                  + hex(instruction)
                  + " turned the booster on with "
                  + config.setting("supply")
                  + ". It is allowed only below 3.5 V: clear Bon. If a CGRAM address was meant, clear IS first.");
    }
  }

  @Override
  protected Vocabulary vocabulary() {
    return core.extended ? extendedWords : super.vocabulary();
  }

  @Override
  public String describe(Transfer.Kind kind, int value) {
    if (kind != Transfer.Kind.INSTRUCTION || value >> 5 != 1) {
      return super.describe(kind, value);
    }
    return "Function set: "
        + pick(value, 8, "2 lines", pick(value, 4, "double height", "1 line"))
        + pick(value, 1, ", extended table", ", normal table");
  }

  private String describeExtended(Transfer.Kind kind, int value) {
    return switch (kind == Transfer.Kind.INSTRUCTION ? value >> 4 : 0) {
      case 1 -> "Bias " + pick(value, 8, "1/4", "1/5") + ", frame rate " + (value & 0x07);
      case 4 -> "Set icon address " + hex(value & 0x0F);
      case 5 ->
          "Booster "
              + pick(value, 4, "on", "off")
              + pick(value, 8, ", icons", "")
              + ", contrast high bits "
              + (value & 0x03);
      case 6 -> "Follower " + pick(value, 8, "on", "off") + ", ratio " + (value & 0x07);
      case 7 -> "Contrast low bits " + (value & 0x0F);
      default -> describe(kind, value);
    };
  }
}
