package dev.lcdkit.sim.state;

/**
 * The memory and registers of one emulated KS0108 at the time of a snapshot. Use it to assert on
 * what the glass does not show. Only lcdkit implements it.
 */
public interface Ks0108State {

  /** Returns the byte at a column (0 to 63) of a page (0 to 7); bit 0 is its top dot. */
  int ram(int column, int page);

  /** Returns the column register, Y. */
  int column();

  /** Returns the page register, X. */
  int page();

  /** Returns the start line, Z. */
  int startLine();

  /** Tells whether the display is on. */
  boolean displayOn();
}
