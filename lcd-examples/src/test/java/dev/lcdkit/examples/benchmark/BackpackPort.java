package dev.lcdkit.examples.benchmark;

import com.diozero.devices.LcdConnection;
import java.util.function.IntConsumer;

/** diozero's view of the common backpack: RS, R/W, E and the backlight, then D4-D7. */
record BackpackPort(IntConsumer pins) implements LcdConnection {

  /** Returns a port byte as the levels of directly wired lines. */
  static int levelsOf(int port) {
    return (port & 0xF0) | ((port & 0x07) << 8);
  }

  @Override
  public void write(byte value) {
    pins.accept(value & 0xFF);
  }

  @Override
  public boolean isDataInHighNibble() {
    return true;
  }

  @Override
  public int getRegisterSelectBit() {
    return 0;
  }

  @Override
  public int getDataReadWriteBit() {
    return 1;
  }

  @Override
  public int getEnableBit() {
    return 2;
  }

  @Override
  public int getBacklightBit() {
    return 3;
  }

  @Override
  public void close() {}
}
