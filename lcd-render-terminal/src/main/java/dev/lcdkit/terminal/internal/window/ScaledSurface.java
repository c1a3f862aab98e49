package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.sim.internal.artwork.Box;
import dev.lcdkit.sim.internal.artwork.Surface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** Paints the artwork on a screen's own pixels, at any scale. */
record ScaledSurface(Graphics2D graphics, double scale) implements Surface {
  @Override
  public void fill(Box box, int rgb) {
    smooth(
        new Rectangle2D.Double(
            box.x() * scale, box.y() * scale, box.width() * scale, box.height() * scale),
        rgb);
  }

  @Override
  public void fillRounded(Box box, int radius, int rgb) {
    double arc = 2 * radius * scale;
    smooth(
        new RoundRectangle2D.Double(
            box.x() * scale, box.y() * scale, box.width() * scale, box.height() * scale, arc, arc),
        rgb);
  }

  /** A half rounds down, which keeps a line between small dots. */
  @Override
  public void fillDot(Box box, int rgb) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    graphics.setColor(new Color(rgb));
    int side = (int) Math.ceil(box.width() * scale - 0.5);
    graphics.fillRect(pixels(box.x()), pixels(box.y()), side, side);
  }

  /** The margin keeps a whole number from falling just short, and so a dot from moving. */
  private int pixels(int length) {
    return (int) (length * scale + 1e-6);
  }

  private void smooth(Shape shape, int rgb) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(new Color(rgb));
    graphics.fill(shape);
  }
}
