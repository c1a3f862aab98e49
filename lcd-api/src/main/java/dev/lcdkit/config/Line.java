package dev.lcdkit.config;

/**
 * A signal on the module's header. Use it to name pins, and to read or build the <i>levels</i> that
 * ports exchange: an {@code int} with {@link #bit()} set for each line that is high. D0-D7 are its
 * low byte.
 */
public enum Line {
  D0(0),
  D1(1),
  D2(2),
  D3(3),
  D4(4),
  D5(5),
  D6(6),
  D7(7),
  /** Register select: low for instructions, high for data. On a serial bus, CS. */
  RS(8),
  /** Low to write, high to read. On a serial bus, SID. */
  RW(9),
  /** The strobe. On a serial bus, SCLK. */
  E(10),
  /** The strobe of a 40x4's lower half. */
  E2(11),
  /** A graphic module's first chip select. */
  CS1(12),
  /** A graphic module's second chip select. */
  CS2(13),
  /** A graphic module's reset, active low. */
  RESET(14),
  /** The switch of the backlight, or of its red LED if it has three. */
  BACKLIGHT(15),
  /** A 192x64's third chip select. */
  CS3(16),
  /** The switch of a backlight's green LED. */
  GREEN(17),
  /** The switch of a backlight's blue LED. */
  BLUE(18);

  private final int bit;

  Line(int position) {
    this.bit = 1 << position;
  }

  /** Returns this line's bit in a set of levels. */
  public int bit() {
    return bit;
  }

  /** Tells whether this line is high in a set of levels. */
  public boolean isHigh(int levels) {
    return (levels & bit) != 0;
  }

  /** Tells whether this is one of D0-D7. */
  public boolean isData() {
    return bit <= 0x80;
  }
}
