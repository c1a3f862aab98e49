package dev.lcdkit.internal.port;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;

/**
 * An MCP23008 or MCP23017, set up so that bytes stream into one port's register. Pins that the
 * module does not use stay inputs, since boards put buttons there.
 */
final class Mcp230xxWires extends ExpanderWires {
  private static final int IODIR = 0x00;
  private static final int IPOL = 0x01;
  private static final int IOCON = 0x05;
  private static final int GPIO = 0x09;
  private static final int PORT_B = 0x10;
  private static final int IOCON_WHEN_PAIRED = 0x0A;
  private static final int SEQOP = 0x20;
  private static final int BANK = 0x80;
  private static final int PULLED_UP = 0xFF | Line.RS.bit() | Line.RW.bit();

  private final int ports;

  Mcp230xxWires(I2cPort port, LcdClock clock, Trace trace, LcdConfig config) {
    super(port, clock, trace, config, PULLED_UP);
    ports = config.bus() == BusType.MCP23017 ? 2 : 1;
  }

  @Override
  public void restart(int restingLevels) {
    if (ports == 2) {
      // BANK=1 gives each port an MCP23008's registers. It may be set already, and then IOCON is at
      // 05; if not, 05 is an interrupt mask, for which 0 is harmless.
      sendAlone(IOCON, 0, 0);
      sendAlone(IOCON_WHEN_PAIRED, 0, BANK | SEQOP);
    } else {
      sendAlone(IOCON, 0, SEQOP);
    }
    // The latch first, so that the pins turn into outputs at the right levels.
    for (int each = 0; each < ports; each++) {
      sendAlone(GPIO + each * PORT_B, 0, pinsOf(restingLevels) >> (8 * each));
      // After a brown-out the stream runs on through every register, and may invert the inputs.
      sendAlone(IPOL + each * PORT_B, 0, 0);
    }
    setOutputs(connected, 0xFFFF, 0);
    levels = restingLevels;
    traceNow(levels);
  }

  @Override
  public long drive(int newLevels, long notBefore) {
    int changed = pinsOf(levels ^ newLevels);
    // E must be the last to move.
    int last = (changed & pinsOf(STROBES)) > 0xFF ? 1 : 0;
    long time = now();
    for (int turn = 1; turn >= 0; turn--) {
      int each = last ^ turn;
      int portPins = 0xFF << (8 * each);
      if ((changed & portPins) != 0) {
        int next = ports == 1 ? newLevels : levels ^ linesOf(changed & portPins);
        time =
            send(
                GPIO + each * PORT_B,
                pinsOf(next) >> (8 * each),
                pinsOf(levels) >> (8 * each),
                next,
                notBefore);
      }
    }
    return time;
  }

  @Override
  public void turn(DataDirection direction, long notBefore) {
    setOutputs(
        direction == DataDirection.INPUT ? connected & ~0xFF : connected, pinsOf(0xFF), notBefore);
  }

  private void setOutputs(int lines, int affectedPins, long notBefore) {
    for (int each = 0; each < ports; each++) {
      if ((affectedPins >> (8 * each) & 0xFF) != 0) {
        sendAlone(IODIR + each * PORT_B, notBefore, ~pinsOf(lines) >> (8 * each));
      }
    }
  }

  @Override
  public int sample(long notBefore) {
    int pins = 0;
    for (int each = 0; each < ports; each++) {
      if ((pinsOf(0xFF) >> (8 * each) & 0xFF) != 0) {
        sendAlone(GPIO + each * PORT_B, 0);
        pins |= receive(notBefore) << (8 * each);
      }
    }
    int data = linesOf(pins) & 0xFF;
    traceNow((levels & ~0xFF) | data);
    return data;
  }
}
