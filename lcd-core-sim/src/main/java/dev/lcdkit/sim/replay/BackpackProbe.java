package dev.lcdkit.sim.replay;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.board.Header;
import dev.lcdkit.sim.internal.expander.Expanders;
import dev.lcdkit.sim.internal.i2c.I2cByte;
import dev.lcdkit.sim.internal.i2c.I2cTarget;

/**
 * Takes one address for one kind of backpack, and watches whether its pins then move as a display's
 * do. A driver holds the other lines still as it lowers E; other data does so by chance alone.
 */
final class BackpackProbe implements Header {
  private static final int STROBES = Line.E.bit() | Line.E2.bit();
  private static final int CONTROL = Line.RS.bit() | Line.RW.bit();
  private static final int NO_INSTRUCTION = 0xF;
  private static final int FEWEST_PULSES = 8;
  private static final int FEWEST_NIBBLES = 4;

  /** More than any driver sends before two controllers have four lines. */
  private static final int LONGEST_START_UP = 48;

  private final LcdConfig config;
  private final I2cTarget expander;
  private final int held;

  /** For each E, the high nibbles of its latest instructions. */
  private final int[] latest = {-1, -1};

  private int levels;
  private long steadyPulses;
  private long otherPulses;
  private int nibblesSeen;
  private int started;
  private boolean textAfterStartUp;
  private int firstControl;
  private long pulsesBeforeControlMoved = -1;

  BackpackProbe(LcdConfig config) {
    this.config = config;
    held = config.wiring().connected() & (0xFF | CONTROL);
    expander = Expanders.create(config, this, (button, time) -> false);
    expander.joinRecording(I2cTarget.Joined.MID_RUN);
  }

  void accept(I2cByte next) {
    next.playInto(expander);
  }

  LcdConfig config() {
    return config;
  }

  /** Returns how many controllers were put into 4-bit mode as the capture began. */
  int startUps() {
    return isSteady() ? Integer.bitCount(started) : 0;
  }

  long steadyPulses() {
    return steadyPulses;
  }

  /** Varied, since a sensor polled at registers 4 and 0 also makes steady pulses. */
  boolean sawText() {
    return isSteady()
        && steadyPulses >= FEWEST_PULSES
        && Integer.bitCount(nibblesSeen) >= FEWEST_NIBBLES;
  }

  /** Tells whether the start-up is over, after which the bytes can tell no more of the board. */
  boolean isRunning() {
    return sawText() || (isSteady() && textAfterStartUp);
  }

  boolean isBackpack() {
    return startUps() > 0 || sawText();
  }

  /** Tells whether the module was already on four lines. */
  boolean joinedMidRun() {
    return isBackpack() && started == 0 && !Line.D0.isHigh(held);
  }

  /** RS and R/W move only between bytes. */
  boolean joinedMidByte() {
    return joinedMidRun() && pulsesBeforeControlMoved % 2 == 1;
  }

  private boolean isSteady() {
    return otherPulses <= 2 + steadyPulses / 16;
  }

  @Override
  public void rest(int restingLevels) {
    levels = restingLevels;
  }

  @Override
  public void drive(int newLevels, int driven, long time) {
    int fell = levels & ~newLevels & STROBES;
    // In a read the data lines are the module's.
    int moved = (levels ^ newLevels) & (Line.RW.isHigh(levels & held) ? CONTROL : held);
    if (fell != 0 && moved != 0) {
      otherPulses++;
    } else if (fell != 0) {
      pulse(fell, levels & held);
    }
    levels = newLevels;
  }

  @Override
  public int sample(long time) {
    return 0xFF;
  }

  private void pulse(int strobes, int lines) {
    int control = lines & CONTROL;
    int nibble = lines >> 4 & 0xF;
    if (steadyPulses == 0) {
      firstControl = control;
    } else if (control != firstControl && pulsesBeforeControlMoved < 0) {
      pulsesBeforeControlMoved = steadyPulses;
    }
    steadyPulses++;
    if (Line.RW.isHigh(control)) {
      return;
    }
    textAfterStartUp |= started != 0 && control != 0;
    nibblesSeen |= control == 0 ? 0 : 1 << nibble;
    for (int chip = 0; chip < latest.length; chip++) {
      if ((chip == 0 ? Line.E : Line.E2).isHigh(strobes)) {
        latest[chip] = latest[chip] << 4 | (control == 0 ? nibble : NO_INSTRUCTION);
        // Function set for four lines: once as a lone nibble, and then whole. Later on, the same
        // nibbles may be any data as a wrong pin map sees it.
        boolean early = steadyPulses <= LONGEST_START_UP && Integer.bitCount(nibblesSeen) <= 1;
        if (early && (latest[chip] & 0xFF3) == 0x220) {
          started |= 1 << chip;
        }
      }
    }
  }
}
