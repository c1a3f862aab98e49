package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.config.Line;

/** The routed lines' levels, as the characters of a text capture set them. */
final class Levels {
  /** These are pulled up, so they are high while nothing drives them. */
  private static final int PULLED_UP =
      0xFF | Line.RS.bit() | Line.RW.bit() | Sample.SDA | Sample.SCL;

  private int high;
  private int unknown;

  /** Leaves lines unknown until the file gives them a level. */
  void await(int lines) {
    unknown |= lines;
  }

  /** Returns false if the character is no logic value of Verilog or VHDL. */
  boolean set(int lines, char value) {
    switch (value) {
      case '0', 'l', 'L' -> know(lines, 0);
      case '1', 'h', 'H' -> know(lines, lines);
      case 'z', 'Z' -> {
        know(lines & PULLED_UP, lines);
        unknown |= lines & ~PULLED_UP;
      }
      case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> unknown |= lines;
      default -> {
        return false;
      }
    }
    return true;
  }

  private void know(int lines, int levels) {
    high = (high & ~lines) | (levels & lines);
    unknown &= ~lines;
  }

  int high() {
    return high;
  }

  Sample at(long nanos) {
    return new Sample(nanos, high, unknown);
  }
}
