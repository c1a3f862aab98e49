package dev.lcdkit.sim.replay;

import dev.lcdkit.config.ControllerType;
import dev.lcdkit.sim.internal.i2c.I2cByte;

/**
 * Takes one address for a controller with I2C of its own, and watches whether its transfers fit.
 * The low six bits of a control byte are zero, which a backpack's levels seldom are.
 */
final class ControllerProbe {
  static final int USUAL_ADDRESS = 0x3E;

  private static final int CO = 0x80;
  private static final int RS = 0x40;
  private static final int NO_CONTROL = -1;

  private final int address;
  private int control = NO_CONTROL;
  private boolean misfit;
  private boolean sawText;
  private boolean sawFunctionSet;
  private boolean extended;
  private boolean setVoltage;

  ControllerProbe(int address) {
    this.address = address;
  }

  void accept(I2cByte next) {
    if (next.address() != address || next.isAddress() || next.read()) {
      return;
    }
    if (next.position() == 0 || control == NO_CONTROL) {
      control = next.value();
      misfit |= (control & ~(CO | RS)) != 0;
      return;
    }
    if ((control & RS) != 0) {
      sawText = true;
    } else if (next.value() >> 5 == 1) {
      sawFunctionSet = true;
      extended = (next.value() & 0x01) != 0;
    } else {
      setVoltage |= extended && next.value() >= 0x50 && next.value() <= 0x7F;
    }
    control = (control & CO) != 0 ? NO_CONTROL : control;
  }

  boolean isController() {
    return !misfit && (sawText || sawFunctionSet);
  }

  boolean sawText() {
    return !misfit && sawText;
  }

  boolean sawTextWithoutStartUp() {
    return sawText() && !sawFunctionSet;
  }

  /** Only an ST7032 needs to be told its contrast and follower. */
  ControllerType likelyChip() {
    return setVoltage ? ControllerType.ST7032 : ControllerType.AIP31068;
  }
}
