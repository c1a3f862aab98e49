package dev.lcdkit.internal.port;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;

/**
 * An MCP23008 or MCP23017, set up so that bytes stream to its pins. An MCP23017 is never put in
 * BANK=1, where other libraries cannot follow it, so its stream goes to ports A and B in turn.
 *
 * <p>Pins that the module does not use keep their latch, direction and polarity, since boards put
 * buttons and lamps there. {@link #read} and {@link #change} reach them.
 */
final class Mcp230xxWires extends ExpanderWires {
  private static final int SEQOP = 0x20;
  private static final int BANK = 0x80;
  private static final int IOCON_WHEN_BANKED = 0x05;
  private static final int PORT_A = 0xFF;
  private static final int DATA = 0xFF;
  private static final int PULLED_UP = DATA | Line.RS.bit() | Line.RW.bit();

  /** By their MCP23008 addresses. An MCP23017 has each at twice that, and port B's after it. */
  enum McpRegister {
    IODIR(0x00, 0xFFFF),
    IPOL(0x01, 0),
    IOCON(0x05, 0),
    GPPU(0x06, 0),
    GPIO(0x09, 0),
    OLAT(0x0A, 0);

    private final int address;
    private final int atPowerOn;

    McpRegister(int address, int atPowerOn) {
      this.address = address;
      this.atPowerOn = atPowerOn;
    }
  }

  private final int ports;
  private final int ourPins;
  private final int otherPins;
  private final ExpanderInputs inputs = new ExpanderInputs(this);

  /** The latch of the other pins, which every streamed byte must carry. */
  private int otherLatch;

  private boolean latchShared;
  private boolean latchStale;
  private boolean setUp;
  private boolean scrambled;

  Mcp230xxWires(I2cPort port, LcdClock clock, Trace trace, LcdConfig config) {
    super(port, clock, trace, config, PULLED_UP);
    ports = config.bus() == BusType.MCP23017 ? 2 : 1;
    ourPins = pinsOf(connected);
    otherPins = ((1 << (8 * ports)) - 1) & ~ourPins;
  }

  @Override
  public void restart(int restingLevels) {
    boolean wasBanked = ports == 2 && leaveBankOne();
    // A brown-out clears SEQOP, and the stream then runs on through every register. What it left
    // there is nobody's choice, and could make a button's pin an output.
    scrambled |= setUp && (wasBanked || !isAsWeLeftIt());
    change(McpRegister.IOCON, scrambled ? PORT_A : SEQOP, SEQOP, 0);
    int pins = scrambled ? ourPins | otherPins : ourPins;
    // The latch first, so that the pins turn into outputs at the right levels.
    change(McpRegister.OLAT, pins, pinsOf(restingLevels), 0);
    change(McpRegister.IPOL, pins, 0, 0);
    change(McpRegister.IODIR, pins, ~ourPins, 0);
    levels = restingLevels;
    traceNow(levels);
    // An MCP23008's one spare pin mostly leads nowhere, and is not worth a read in each update.
    latchShared = ports == 2 || read(McpRegister.IODIR, otherPins) != otherPins;
    latchStale = latchShared;
    setUp = true;
    scrambled = false;
  }

  /**
   * In BANK=0 this address is port B's interrupt mask, and the bit is that of GPB7, which is for
   * output only.
   */
  private boolean leaveBankOne() {
    int found = fetch(IOCON_WHEN_BANKED).orElse(0);
    sendAlone(IOCON_WHEN_BANKED, 0, found & ~BANK);
    return (found & BANK) != 0;
  }

  private boolean isAsWeLeftIt() {
    return read(McpRegister.IOCON, SEQOP) != 0
        && read(McpRegister.IODIR, pinsOf(~DATA)) == 0
        && read(McpRegister.IPOL, ourPins) == 0;
  }

  @Override
  public int readInputs(int pins) {
    return inputs.read(pins);
  }

  boolean canRead() {
    return fetch(addressOf(McpRegister.IODIR, 0)).isPresent();
  }

  /** Returns some pins' bits of a register; as at power-on, if the backend cannot tell. */
  int read(McpRegister register, int pins) {
    int bits = 0;
    for (int each = 0; each < ports; each++) {
      if (byteOf(pins, each) != 0) {
        bits |=
            fetch(addressOf(register, each)).orElse(byteOf(register.atPowerOn, each)) << (8 * each);
      }
    }
    return bits & pins;
  }

  /** Sets some pins' bits of a register, and keeps the rest. */
  void change(McpRegister register, int pins, int bits, long notBefore) {
    for (int each = 0; each < ports; each++) {
      int portPins = PORT_A << (8 * each);
      if ((pins & portPins) != 0) {
        int value = read(register, portPins & ~pins) | (bits & pins & portPins);
        sendAlone(addressOf(register, each), notBefore, byteOf(value, each));
        if (register == McpRegister.OLAT) {
          otherLatch = ((otherLatch & ~portPins) | value) & otherPins;
        }
      }
    }
  }

  @Override
  public long redrive(int newLevels) {
    learnOtherLatch();
    long time = now();
    for (int each = 0; each < ports; each++) {
      if (byteOf(ourPins, each) != 0) {
        time = send(addressOf(McpRegister.GPIO, each), newLevels, 0);
      }
    }
    return time;
  }

  private void learnOtherLatch() {
    if (latchStale) {
      otherLatch = read(McpRegister.OLAT, otherPins);
      latchStale = false;
    }
  }

  @Override
  public long drive(int newLevels, long notBefore) {
    learnOtherLatch();
    int changed = pinsOf(levels ^ newLevels);
    // E must be the last to move.
    int last = (changed & pinsOf(STROBES)) > PORT_A ? 1 : 0;
    long time = now();
    for (int turn = 1; turn >= 0; turn--) {
      int each = last ^ turn;
      int moving = changed & (PORT_A << (8 * each));
      if (moving != 0) {
        time = send(addressOf(McpRegister.GPIO, each), levels ^ linesOf(moving), notBefore);
      }
    }
    return time;
  }

  @Override
  int byteFor(int register, int lines) {
    return byteOf(pinsOf(lines) | otherLatch, register % ports);
  }

  @Override
  int registerAfter(int register) {
    return register ^ (ports - 1);
  }

  @Override
  public void turn(DataDirection direction, long notBefore) {
    change(McpRegister.IODIR, pinsOf(DATA), direction == DataDirection.INPUT ? ~0 : 0, notBefore);
  }

  @Override
  public int sample(long notBefore) {
    int pins = 0;
    for (int each = 0; each < ports; each++) {
      if (byteOf(pinsOf(DATA), each) != 0) {
        sendAlone(addressOf(McpRegister.GPIO, each), 0);
        pins |= receive(notBefore) << (8 * each);
      }
    }
    int data = linesOf(pins) & DATA;
    traceNow((levels & ~DATA) | data);
    return data;
  }

  /** Between updates, other code may move its own pins. */
  @Override
  public void flush() {
    super.flush();
    latchStale = latchShared;
  }

  private int addressOf(McpRegister register, int port) {
    return register.address * ports + port;
  }

  private static int byteOf(int pins, int port) {
    return pins >> (8 * port) & 0xFF;
  }
}
