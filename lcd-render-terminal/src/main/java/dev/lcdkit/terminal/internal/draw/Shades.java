package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.config.BacklightColor;
import dev.lcdkit.sim.Snapshot;

/** The colours of the glass, of 256: between the dots, of a dot at rest, and of a lit one. */
record Shades(int ground, int unlit, int lit) {

  static Shades of(Snapshot module) {
    BacklightColor color = module.config().simColor();
    return module.backlightOn() ? backlit(color) : dark(color);
  }

  static Shades backlit(BacklightColor color) {
    return switch (color) {
      case GREEN -> new Shades(148, 112, 232);
      case BLUE -> new Shades(27, 26, 231);
      case AMBER -> new Shades(220, 214, 232);
    };
  }

  private static Shades dark(BacklightColor color) {
    return switch (color) {
      case GREEN -> new Shades(65, 64, 233);
      case BLUE -> new Shades(18, 17, 61);
      case AMBER -> new Shades(95, 94, 233);
    };
  }

  Pen onGround() {
    return new Pen(lit, ground);
  }

  Pen onCell() {
    return new Pen(lit, unlit);
  }
}
