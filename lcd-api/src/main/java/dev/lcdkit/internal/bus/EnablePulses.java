package dev.lcdkit.internal.bus;

import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Wiring;
import dev.lcdkit.internal.port.Wires;
import dev.lcdkit.spi.DataDirection;
import java.util.List;

/** Single E pulses, each with RS, R/W, the chip selects and the data set in time around it. */
final class EnablePulses {
  private static final int DATA = 0xFF;
  private static final int RW = Line.RW.bit();
  private static final int SELECTS = Line.CS1.bit() | Line.CS2.bit() | Line.CS3.bit();
  private static final int ADDRESS = Line.RS.bit() | RW | SELECTS;

  private final Wires wires;
  private final BusTiming timing;
  private final Wiring wiring;
  private final List<ChipLines> chips;

  /** The lines between pulses, with every E low. */
  private int levels;

  private boolean reading;
  private boolean distrusted;
  private long mayChangeAt;
  private long mayRiseAt;

  EnablePulses(Wires wires, BusTiming timing, List<ChipLines> chips, LcdConfig config) {
    this.wires = wires;
    this.timing = timing.stretchedTo(config.pulse());
    this.chips = chips;
    wiring = config.wiring();
    levels = wiring.initialLevels();
  }

  /** Puts the lines in a known state, whatever a failure or an earlier program left. */
  void restart() {
    wires.restart(levels);
    distrusted = false;
    mayChangeAt = wires.now() + timing.hold();
    mayRiseAt = wires.now() + timing.low();
    stopReading();
  }

  /** Makes the next pulse set every line first, since others may have moved them. */
  void distrust() {
    distrusted = true;
  }

  /** Returns when E fell, which is when the chip took the data. */
  long write(int chip, Register register, int data, long readyAt) {
    stopReading();
    address(chips.get(chip).selects() | bitOf(register));
    boolean early = (levels & DATA) != data && wires.gainsByEarlyChange() && readyAt > wires.now();
    levels = (levels & ~DATA) | data;
    if (early) {
      wires.drive(levels, mayChangeAt);
    }
    return fall(rise(chip, readyAt) + timing.high());
  }

  int read(int chip, Register register, long readyAt) {
    if (!reading) {
      reading = true;
      wires.turn(DataDirection.INPUT, mayChangeAt);
    }
    address(chips.get(chip).selects() | bitOf(register) | RW);
    int data = wires.sample(rise(chip, readyAt) + timing.high());
    fall(wires.now() + timing.hold());
    return data;
  }

  /** R/W goes low before the host drives again, so that a stray pulse cannot start a fight. */
  void stopReading() {
    if (reading) {
      address(levels & ADDRESS & ~RW);
      wires.turn(DataDirection.OUTPUT, 0);
      reading = false;
    }
  }

  /** Sets lines that are no part of a transfer, if wired. Returns when they have their levels. */
  long set(int lines, int newLevels, long notBefore) {
    int wanted = levels ^ ((levels ^ newLevels) & lines & wiring.connected());
    if (wanted == levels) {
      return wires.now();
    }
    levels = wanted;
    return wires.drive(levels, notBefore);
  }

  private void address(int bits) {
    if (distrusted) {
      distrusted = false;
      levels = (levels & ~ADDRESS) | bits;
      mayRiseAt = Math.max(mayRiseAt, wires.redrive(levels) + timing.setup());
    } else if ((levels & ADDRESS) != bits) {
      levels = (levels & ~ADDRESS) | bits;
      mayRiseAt = Math.max(mayRiseAt, wires.drive(levels, mayChangeAt) + timing.setup());
    }
  }

  private long rise(int chip, long readyAt) {
    // The chip need only be ready by the fall, which is at least one step later.
    return wires.drive(
        levels | chips.get(chip).strobe().bit(), Math.max(mayRiseAt, readyAt - wires.step()));
  }

  private long fall(long notBefore) {
    long fell = wires.drive(levels, notBefore);
    mayChangeAt = fell + timing.hold();
    mayRiseAt = fell + timing.low();
    return fell;
  }

  private static int bitOf(Register register) {
    return register == Register.DATA ? Line.RS.bit() : 0;
  }
}
