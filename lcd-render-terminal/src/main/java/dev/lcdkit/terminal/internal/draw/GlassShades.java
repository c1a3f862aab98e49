package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.config.BacklightColor;
import dev.lcdkit.sim.Snapshot;

/** The colours of the glass, of 256: between the dots, of a dot at rest, and of a lit one. */
record GlassShades(int ground, int unlit, int lit) {

  static GlassShades of(Snapshot module) {
    BacklightColor color = module.config().simColor();
    return module.backlightOn() ? backlit(color) : dark(color);
  }

  static GlassShades backlit(BacklightColor color) {
    return switch (color) {
      case GREEN -> new GlassShades(148, 112, 232);
      case BLUE -> new GlassShades(27, 26, 231);
      case AMBER -> new GlassShades(220, 214, 232);
    };
  }

  private static GlassShades dark(BacklightColor color) {
    return switch (color) {
      case GREEN -> new GlassShades(65, 64, 233);
      case BLUE -> new GlassShades(18, 17, 61);
      case AMBER -> new GlassShades(95, 94, 233);
    };
  }

  Pen onGround() {
    return new Pen(lit, ground);
  }

  Pen onCell() {
    return new Pen(lit, unlit);
  }
}
