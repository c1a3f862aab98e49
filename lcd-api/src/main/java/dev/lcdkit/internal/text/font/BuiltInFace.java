package dev.lcdkit.internal.text.font;

import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import org.jspecify.annotations.Nullable;

/** The 5x8 letters, each with a gap on its right. */
enum BuiltInFace implements Face {
  INSTANCE;

  private static final int WIDTH = 5;
  private static final int ASCENT = 7;

  static Raster rasterOf(Glyph glyph) {
    return new Raster(
        WIDTH + 1, 0, -ASCENT, WIDTH, glyph.height(), (x, y) -> (glyph.row(y) & 0x10 >> x) != 0);
  }

  @Override
  public int ascent() {
    return ASCENT;
  }

  @Override
  public int descent() {
    return 1;
  }

  @Override
  public @Nullable Raster raster(int codePoint) {
    String character = Character.toString(codePoint);
    // Kana are left to a fallback that has their true shapes, if there is one.
    return Text.of(character).toString().equals(character)
        ? BuiltInFont.glyphOf(character, Baseline.HIGH).map(BuiltInFace::rasterOf).orElse(null)
        : null;
  }
}
