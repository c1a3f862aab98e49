package dev.lcdkit.sim.internal.backlight;

import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Wording;
import dev.lcdkit.sim.internal.i2c.I2cTarget;
import dev.lcdkit.sim.state.Violation;
import java.util.Arrays;

/** An LED driver on I2C: a transfer names a register, and then gives values from there on. */
abstract class LedChip implements I2cTarget {
  final int[] registers = new int[256];
  private final BusLog log;
  private int pointer;

  LedChip(BusLog log) {
    this.log = log;
  }

  /** Returns the colour in its registers, whether or not that reaches the LEDs. */
  abstract Rgb asked();

  /** Returns how hard it drives each LED. */
  abstract Rgb outputs();

  /** Takes the state of a chip that an earlier program has lit in white. */
  abstract void light();

  void reset() {
    Arrays.fill(registers, 0);
  }

  void store(int register, int value, long time) {
    registers[register] = value;
  }

  int registerAt(int pointed) {
    return pointed;
  }

  int after(int pointed) {
    return (pointed + 1) & 0xFF;
  }

  @Override
  public final void powerOn() {
    synchronized (log) {
      pointer = 0;
      reset();
    }
  }

  @Override
  public final void write(int position, int value, long time) {
    synchronized (log) {
      if (position == 0) {
        pointer = value;
      } else {
        store(registerAt(pointer), value, time);
        pointer = after(pointer);
        log.changed();
      }
    }
  }

  @Override
  public final int read(long time) {
    int value = registers[registerAt(pointer)];
    pointer = after(pointer);
    return value;
  }

  @Override
  public final void joinRecording(Joined when) {
    if (when == Joined.MID_RUN) {
      light();
    }
  }

  /** Reports a write that came before the chip was ready, and says whether it did. */
  final boolean isEarly(long time, long readyAt, String problem) {
    boolean early = time + log.resolution < readyAt;
    if (early) {
      log.report(
          Violation.Kind.BUSY,
          time,
          () -> problem + " It came " + Wording.time(readyAt - time) + " early.");
    }
    return early;
  }
}
