package dev.lcdkit.internal.port;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;

/** A PCF8574: each byte is the eight pins, and a pin written as 1 can also be read. */
final class Pcf8574Wires extends ExpanderWires {
  private static final int ALL_HIGH = 0xFFFF;

  private int released;

  Pcf8574Wires(I2cPort port, LcdClock clock, Trace trace, LcdConfig config) {
    super(port, clock, trace, config, ALL_HIGH);
  }

  @Override
  public void restart(int restingLevels) {
    // At power-on every pin is high, E too. Lowering E alone ends that as a harmless read.
    int backlight = Line.BACKLIGHT.bit();
    released = 0;
    drive((ALL_HIGH & ~STROBES & ~backlight) | (restingLevels & backlight), 0);
    drive(restingLevels, 0);
    flush();
  }

  @Override
  public long drive(int newLevels, long notBefore) {
    return send(NO_REGISTER, newLevels | released, notBefore);
  }

  @Override
  int byteFor(int register, int lines) {
    return pinsOf(lines);
  }

  @Override
  public void turn(DataDirection direction, long notBefore) {
    released = direction == DataDirection.INPUT ? 0xFF : 0;
  }

  @Override
  public int sample(long notBefore) {
    int data = linesOf(receive(notBefore)) & 0xFF;
    traceNow((levels & ~0xFF) | data);
    return data;
  }
}
