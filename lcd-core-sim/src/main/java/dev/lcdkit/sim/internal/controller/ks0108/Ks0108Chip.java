package dev.lcdkit.sim.internal.controller.ks0108;

import static dev.lcdkit.sim.internal.chip.Wording.hex;
import static dev.lcdkit.sim.internal.chip.Wording.pick;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.state.Ks0108State;
import dev.lcdkit.sim.state.Transfer;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One KS0108: 64 by 64 dots behind an 8-bit bus. */
final class Ks0108Chip extends Chip {
  private static final int COLUMNS = 64;
  private static final int PAGES = 8;

  /** The datasheet gives one to three; a driver must survive the longest. */
  private static final int BUSY_CLOCKS = 3;

  private final byte[] ram = new byte[COLUMNS * PAGES];
  private int column;
  private int page;
  private int startLine;
  private boolean on;
  private boolean inReset;
  private int outputLatch;

  @SuppressWarnings("ArrayRecordComponent") // A private copy that nothing compares.
  private record State(byte[] bytes, int column, int page, int startLine, boolean displayOn)
      implements Ks0108State, ChipState {
    @Override
    public int ram(int x, int inPage) {
      if (x < 0 || x >= COLUMNS || inPage < 0 || inPage >= PAGES) {
        throw new UsageException(
            "A KS0108 has columns 0-63 and pages 0-7, not column "
                + x
                + " of page "
                + inPage
                + ".");
      }
      return bytes[inPage * COLUMNS + x] & 0xFF;
    }
  }

  Ks0108Chip(int index, int kilohertz, BusLog log) {
    super(index, kilohertz, log);
  }

  @Override
  public ChipState state() {
    return new State(ram.clone(), column, page, startLine, on);
  }

  @Override
  public void preset(BusType width) {
    on = true;
  }

  @Override
  public void followReset(int levels) {
    inReset = !Line.RESET.isHigh(levels);
    if (inReset) {
      on = false;
      startLine = 0;
    }
  }

  @Override
  public void powerOn(long time, @Nullable Random junk) {
    on = false;
    startLine = 0;
    becomeReady();
    if (junk != null) {
      junk.nextBytes(ram);
      column = junk.nextInt(COLUMNS);
      page = junk.nextInt(PAGES);
    }
  }

  @Override
  public int output(int levels, long time) {
    int status = (isBusy(time) ? 0x80 : 0) | (on ? 0 : 0x20) | (inReset ? 0x10 : 0);
    outgoing = Line.RS.isHigh(levels) ? outputLatch : status;
    return outgoing;
  }

  @Override
  public void strobe(int levels, long time) {
    take(kindOf(levels), Line.RW.isHigh(levels) ? outgoing : levels & 0xFF, time, time);
  }

  @Override
  public void take(Transfer.Kind kind, int value, long began, long time) {
    synchronized (log) {
      if (kind == Transfer.Kind.READ_STATUS) {
        log.record(this, kind, value, BusLog.Fate.TAKEN, time);
      } else if (inReset) {
        loseInReset(kind, value, time);
      } else if (isBusy(began)) {
        lose(kind, value, began, time);
      } else {
        apply(kind, value);
        occupy(time, nanosOf(BUSY_CLOCKS), kind, value);
        log.record(this, kind, value, BusLog.Fate.TAKEN, time);
      }
    }
  }

  private void apply(Transfer.Kind kind, int value) {
    if (kind == Transfer.Kind.INSTRUCTION) {
      execute(value);
      return;
    }
    if (kind == Transfer.Kind.WRITE_DATA) {
      ram[page * COLUMNS + column] = (byte) value;
    } else {
      outputLatch = ram[page * COLUMNS + column] & 0xFF;
    }
    column = (column + 1) % COLUMNS;
  }

  private void execute(int instruction) {
    if ((instruction & 0xFE) == 0x3E) {
      on = instruction == 0x3F;
    } else if ((instruction & 0xC0) == 0x40) {
      column = instruction & 0x3F;
    } else if ((instruction & 0xF8) == 0xB8) {
      page = instruction & 0x07;
    } else if ((instruction & 0xC0) == 0xC0) {
      startLine = instruction & 0x3F;
    }
  }

  @Override
  protected String describe(Transfer.Kind kind, int value) {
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
