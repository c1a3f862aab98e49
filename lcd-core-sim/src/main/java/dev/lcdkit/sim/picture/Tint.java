package dev.lcdkit.sim.picture;

import dev.lcdkit.config.BacklightColor;

/** The colours of the glass: between the dots, of a dot at rest, and of a lit one. */
record Tint(int ground, int unlit, int lit) {

  static Tint backlit(BacklightColor color) {
    return switch (color) {
      case GREEN -> new Tint(0xA6D42C, 0x98C428, 0x14240C);
      case BLUE -> new Tint(0x2456F0, 0x1C46D4, 0xF0F6FF);
      case AMBER -> new Tint(0xFFB224, 0xF0A31E, 0x301802);
    };
  }

  /** A blue module is negative: its dots only let the backlight through, so they all but vanish. */
  static Tint dark(BacklightColor color) {
    return switch (color) {
      case GREEN -> new Tint(0x5E6E3A, 0x576736, 0x161E10);
      case BLUE -> new Tint(0x121C4E, 0x0F1844, 0x46548C);
      case AMBER -> new Tint(0x76603A, 0x6E5935, 0x20160A);
    };
  }
}
