package dev.lcdkit.sim.internal.artwork;

import dev.lcdkit.config.BacklightColor;

/** The colours of the glass: between the dots, of a dot at rest, and of a lit one. */
public record GlassColors(int ground, int unlit, int lit) {

  static GlassColors backlit(BacklightColor color) {
    return switch (color) {
      case GREEN -> new GlassColors(0xA6D42C, 0x98C428, 0x14240C);
      case BLUE -> new GlassColors(0x2456F0, 0x1C46D4, 0xF0F6FF);
      case AMBER -> new GlassColors(0xFFB224, 0xF0A31E, 0x301802);
    };
  }

  /** A blue module is negative: its dots only let the backlight through, so they all but vanish. */
  static GlassColors dark(BacklightColor color) {
    return switch (color) {
      case GREEN -> new GlassColors(0x5E6E3A, 0x576736, 0x161E10);
      case BLUE -> new GlassColors(0x121C4E, 0x0F1844, 0x46548C);
      case AMBER -> new GlassColors(0x76603A, 0x6E5935, 0x20160A);
    };
  }
}
