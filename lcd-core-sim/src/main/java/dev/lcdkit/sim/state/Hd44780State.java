package dev.lcdkit.sim.state;

/**
 * The memory and registers of one emulated HD44780 at the time of a snapshot. Use it to assert on
 * what the glass does not show. Only lcdkit implements it.
 */
public interface Hd44780State {

  /** Returns the code at a DDRAM address: 0x00-0x4F with one line, else 0x00-0x27 or 0x40-0x67. */
  int ddram(int address);

  /** Returns the byte at a CGRAM address, 0 to 63. */
  int cgram(int address);

  /** Returns the address counter. */
  int address();

  /** Tells whether the address counter points into CGRAM. */
  boolean cgramSelected();

  /** Returns how many steps the display is shifted left. */
  int shift();

  /** Returns I/D. */
  boolean increments();

  /** Returns S. */
  boolean autoscroll();

  /** Returns D. */
  boolean displayOn();

  /** Returns C. */
  boolean cursorOn();

  /** Returns B. */
  boolean blinkOn();

  /** Returns DL. */
  boolean eightBit();

  /** Returns N. */
  boolean twoLines();

  /** Tells whether the 5x10 font is in effect: F with one line. */
  boolean tallFont();

  /** Tells whether the chip has half of a byte and waits for the rest. */
  boolean nibblePending();

  /** Tells whether any function set has arrived since power-on. */
  boolean initialized();
}
