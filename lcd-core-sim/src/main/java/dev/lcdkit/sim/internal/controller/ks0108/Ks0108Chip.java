package dev.lcdkit.sim.internal.controller.ks0108;

import static dev.lcdkit.sim.internal.chip.Wording.hex;
import static dev.lcdkit.sim.internal.chip.Wording.pick;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.state.Transfer;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The interface of a KS0108: its reset line, its busy time and its status. */
final class Ks0108Chip extends Chip {
  /** The datasheet gives one to three; a driver must survive the longest. */
  private static final int BUSY_CLOCKS = 3;

  private final Ks0108Core core;

  Ks0108Chip(int index, LcdConfig config, Ks0108Core core, BusLog log) {
    super(index, config, core, log);
    this.core = core;
  }

  @Override
  public void preset(BusType width) {
    core.on = true;
  }

  @Override
  public void followReset(int levels) {
    inReset = !Line.RESET.isHigh(levels);
    if (inReset) {
      core.reset(null);
    }
  }

  @Override
  public void powerOn(long time, @Nullable Random junk) {
    core.reset(junk);
    becomeReady();
  }

  @Override
  protected int status(long time) {
    return (core.on ? 0 : 0x20) | (inReset ? 0x10 : 0);
  }

  @Override
  protected long busyNanos(Transfer.Kind kind, int value) {
    return nanosOf(BUSY_CLOCKS);
  }

  @Override
  public String describe(Transfer.Kind kind, int value) {
    return switch (kind) {
      case INSTRUCTION -> describeInstruction(value);
      case WRITE_DATA -> "Write data " + hex(value);
      case READ_STATUS ->
          "Read status: "
              + pick(value, 0x80, "busy", "ready")
              + pick(value, 0x20, ", off", ", on")
              + pick(value, 0x10, ", in reset", "");
      case READ_DATA -> "Read data " + hex(value);
    };
  }

  private static String describeInstruction(int value) {
    if (value >= 0xC0) {
      return "Set start line " + (value & 0x3F);
    } else if (value >= 0xB8) {
      return "Set page " + (value & 7);
    } else if ((value & 0xC0) == 0x40) {
      return "Set column " + (value & 0x3F);
    }
    return (value & 0xFE) == 0x3E
        ? "Display " + pick(value, 1, "on", "off")
        : "Undefined instruction " + hex(value);
  }
}
