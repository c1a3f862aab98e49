package dev.lcdkit.terminal.internal.draw;

import com.googlecode.lanterna.TextColor;
import dev.lcdkit.config.BacklightColor;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.artwork.GlassColors;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The colours of the glass, of 256: between the dots, of a dot at rest, and of a lit one. */
record GlassShades(int ground, int unlit, int lit) {
  private static final int FIRST_OF_CUBE = 16;
  private static final int NONE = -1;

  static GlassShades of(Snapshot module) {
    LcdConfig config = module.config();
    int level = module.backlightShown().level();
    if (config.backlight().hasColor() || (level > 0 && level < 0xFF)) {
      GlassColors exact = GlassColors.of(config, module.backlightShown());
      int ground = nearest(exact.ground(), NONE);
      return new GlassShades(ground, nearest(exact.unlit(), ground), nearest(exact.lit(), ground));
    }
    return level > 0 ? backlit(config.simColor()) : dark(config.simColor());
  }

  /** Returns the nearest colour but one. The first sixteen are left out, as themes change them. */
  private static int nearest(int rgb, int taken) {
    return IntStream.range(FIRST_OF_CUBE, 256)
        .filter(index -> index != taken)
        .boxed()
        .min(Comparator.comparingInt(index -> distance(index, rgb)))
        .orElseThrow();
  }

  private static int distance(int index, int rgb) {
    TextColor shade = new TextColor.Indexed(index);
    int red = shade.getRed() - (rgb >> 16);
    int green = shade.getGreen() - (rgb >> 8 & 0xFF);
    int blue = shade.getBlue() - (rgb & 0xFF);
    return red * red + green * green + blue * blue;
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
