package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.artwork.Box;
import dev.lcdkit.sim.internal.artwork.GlassColors;
import dev.lcdkit.sim.internal.artwork.GlassImage;
import dev.lcdkit.sim.internal.artwork.ModulePainter;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** Draws a module as large as fits, with a whole number of the screen's pixels to each dot. */
final class ScaledModule {
  private record Blank(double scale, GlassColors colors, BufferedImage image) {}

  private final ModulePainter painter;
  private @Nullable Blank blank;

  ScaledModule(LcdConfig config) {
    painter = new ModulePainter(config);
  }

  Box bounds() {
    return painter.bounds();
  }

  void paint(Graphics2D graphics, Rectangle room, GlassImage image) {
    // On HiDPI the transform enlarges; undo it, and enlarge the artwork instead.
    AffineTransform before = graphics.getTransform();
    Rectangle pixels = before.createTransformedShape(room).getBounds();
    double fit =
        Math.min(pixels.getWidth() / bounds().width(), pixels.getHeight() / bounds().height());
    double scale = Math.max(1, Math.floor(fit * painter.pitch())) / painter.pitch();
    BufferedImage module = blank(scale, painter.colors(image));
    graphics.setTransform(
        AffineTransform.getTranslateInstance(
            pixels.x + Math.floorDiv(pixels.width - module.getWidth(), 2),
            pixels.y + Math.floorDiv(pixels.height - module.getHeight(), 2)));
    graphics.drawImage(module, 0, 0, null);
    painter.paintLit(new ScaledSurface(graphics, scale), image);
    graphics.setTransform(before);
  }

  private BufferedImage blank(double scale, GlassColors colors) {
    if (blank == null || blank.scale() != scale || !blank.colors().equals(colors)) {
      BufferedImage image =
          new BufferedImage(
              (int) (bounds().width() * scale),
              (int) (bounds().height() * scale),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      painter.paintBlank(new ScaledSurface(graphics, scale), colors);
      graphics.dispose();
      blank = new Blank(scale, colors, image);
    }
    return blank.image();
  }
}
