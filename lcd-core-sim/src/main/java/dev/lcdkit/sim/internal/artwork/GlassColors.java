package dev.lcdkit.sim.internal.artwork;

import dev.lcdkit.config.BacklightColor;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.screen.Rgb;

/** The colours of the glass: between the dots, of a dot at rest, and of a lit one. */
public record GlassColors(int ground, int unlit, int lit) {

  /** A module with three LEDs has gray glass, whatever {@code sim.color} says. */
  private static final GlassColors UNLIT_GRAY = new GlassColors(0x565A56, 0x505450, 0x141614);

  /** Returns the glass before some light. Half the power looks much more than half as bright. */
  public static GlassColors of(LcdConfig config, Rgb light) {
    double seen = Math.sqrt(light.level() / 255.0);
    return config.backlight().hasColor()
        ? UNLIT_GRAY.towards(tinted(light), seen)
        : dark(config.simColor()).towards(backlit(config.simColor()), seen);
  }

  /** The diffuser pales the light, which keeps dark dots legible even on pure blue. */
  private static GlassColors tinted(Rgb light) {
    int full = Math.max(1, light.level());
    int hue =
        (light.red() * 0xFF / full) << 16
            | (light.green() * 0xFF / full) << 8
            | light.blue() * 0xFF / full;
    int ground = Colors.mix(hue, 0xD8DCDC, 0.3);
    return new GlassColors(ground, Colors.mix(ground, 0, 0.08), Colors.mix(ground, 0, 0.88));
  }

  private GlassColors towards(GlassColors other, double share) {
    return new GlassColors(
        Colors.mix(ground, other.ground, share),
        Colors.mix(unlit, other.unlit, share),
        Colors.mix(lit, other.lit, share));
  }

  private static GlassColors backlit(BacklightColor color) {
    return switch (color) {
      case GREEN -> new GlassColors(0xA6D42C, 0x98C428, 0x14240C);
      case BLUE -> new GlassColors(0x2456F0, 0x1C46D4, 0xF0F6FF);
      case AMBER -> new GlassColors(0xFFB224, 0xF0A31E, 0x301802);
    };
  }

  /** A blue module is negative: its dots only let the backlight through, so they all but vanish. */
  private static GlassColors dark(BacklightColor color) {
    return switch (color) {
      case GREEN -> new GlassColors(0x5E6E3A, 0x576736, 0x161E10);
      case BLUE -> new GlassColors(0x121C4E, 0x0F1844, 0x46548C);
      case AMBER -> new GlassColors(0x76603A, 0x6E5935, 0x20160A);
    };
  }
}
