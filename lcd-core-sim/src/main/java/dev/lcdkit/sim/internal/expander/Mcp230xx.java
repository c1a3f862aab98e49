package dev.lcdkit.sim.internal.expander;

import dev.lcdkit.sim.internal.i2c.I2cTarget;
import java.util.Arrays;

/** The MCP23008, and the MCP23017, which is two of its ports behind one register pointer. */
final class Mcp230xx implements I2cTarget {
  private static final int IODIR = 0x00;
  private static final int IPOL = 0x01;
  private static final int IOCON = 0x05;
  private static final int GPPU = 0x06;
  private static final int GPIO = 0x09;
  private static final int OLAT = 0x0A;
  private static final int REGISTERS = 11;
  private static final int SEQOP = 0x20;
  private static final int BANK = 0x80;

  private final ExpanderPins pins;
  private final ExpanderButtons buttons;
  private final int ports;

  /** Port A in the low byte and port B in the high one. */
  private final int[] registers = new int[REGISTERS];

  private int pointer;

  Mcp230xx(ExpanderPins pins, ExpanderButtons buttons, int ports) {
    this.buttons = buttons;
    this.pins = pins;
    this.ports = ports;
  }

  @Override
  public void powerOn() {
    Arrays.fill(registers, 0);
    pointer = 0;
    registers[IODIR] = 0xFFFF;
    pins.rest(0, 0);
  }

  @Override
  public void write(int position, int value, long time) {
    if (position == 0) {
      pointer = value;
      return;
    }
    if (exists()) {
      store(register() == GPIO ? OLAT : register(), value);
      drive(time);
    }
    advance();
  }

  @Override
  public int read(long time) {
    int value = 0;
    if (exists()) {
      int inputs = registers[IODIR];
      int both =
          register() == GPIO
              ? (registers[OLAT] & ~inputs) | ((sense(time) ^ registers[IPOL]) & inputs)
              : registers[register()];
      value = both >> (8 * port()) & 0xFF;
    }
    advance();
    return value;
  }

  private int sense(long time) {
    return pins.sense(time) & ~buttons.low(0xFF << (8 * port()), registers[GPPU], time);
  }

  @Override
  public void observeRead(int value, long time) {
    if (exists() && register() == GPIO) {
      int shift = 8 * port();
      pins.observe((value << shift) ^ registers[IPOL], registers[IODIR] & (0xFF << shift), time);
    } else if (exists()) {
      // An earlier program may have set it.
      store(register(), value);
    }
    advance();
  }

  /** A driver that streams has set SEQOP, and one that does not is not affected by it. */
  @Override
  public void joinRecording(Joined when) {
    if (when == Joined.MID_RUN) {
      registers[IODIR] = 0;
      store(IOCON, SEQOP);
      pins.forget();
    }
  }

  private void drive(long time) {
    int outputs = ~registers[IODIR];
    pins.drive(registers[OLAT], outputs, outputs, time);
  }

  private void store(int register, int value) {
    int shift = 8 * port();
    // The ports share one IOCON.
    registers[register] =
        register == IOCON
            ? value * 0x0101
            : (registers[register] & ~(0xFF << shift)) | value << shift;
  }

  /** With BANK=0 an MCP23017 pairs each port A register with its port B twin. */
  private boolean paired() {
    return ports == 2 && (registers[IOCON] & BANK) == 0;
  }

  private int register() {
    return paired() ? pointer >> 1 : pointer & 0x0F;
  }

  private int port() {
    return paired() ? pointer & 1 : pointer >> 4;
  }

  private boolean exists() {
    return register() < REGISTERS && port() < ports;
  }

  private void advance() {
    if ((registers[IOCON] & SEQOP) != 0) {
      pointer ^= paired() ? 1 : 0;
    } else if (paired()) {
      pointer = (pointer + 1) % (2 * REGISTERS);
    } else {
      pointer = register() == OLAT ? (port() + 1) % ports << 4 : pointer + 1;
    }
  }
}
