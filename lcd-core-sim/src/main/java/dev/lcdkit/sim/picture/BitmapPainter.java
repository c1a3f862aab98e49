package dev.lcdkit.sim.picture;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.artwork.GlassColors;
import dev.lcdkit.sim.internal.artwork.GlassImage;
import dev.lcdkit.sim.internal.artwork.ModulePainter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Paints the images of one picture file, all with the same size and palette. */
final class BitmapPainter {
  private final ModulePainter module;
  private final Palette palette = new Palette();
  private final Map<GlassColors, Bitmap> blanks = new HashMap<>();

  /** Takes all the images at once, since a GIF's palette is written before its first frame. */
  BitmapPainter(LcdConfig config, List<GlassImage> images) {
    module = new ModulePainter(config);
    images.forEach(image -> palette.indexOf(module.colors(image).lit()));
    images.forEach(this::blankFor);
  }

  Bitmap paint(GlassImage image) {
    Bitmap bitmap = blankFor(image).copy();
    module.paintLit(bitmap, image);
    return bitmap;
  }

  private Bitmap blankFor(GlassImage image) {
    return blanks.computeIfAbsent(
        module.colors(image),
        colors -> {
          Bitmap blank = new Bitmap(module.bounds().width(), module.bounds().height(), palette);
          module.paintBlank(blank, colors);
          return blank;
        });
  }
}
