package dev.lcdkit.sim.internal.controller.hd44780;

/** The core of a chip that takes whole bytes over I2C, so that DL has no effect. */
class I2cCore extends Hd44780Core {
  @Override
  public boolean eightBit() {
    return true;
  }

  @Override
  boolean showsBlocks() {
    return false;
  }
}
