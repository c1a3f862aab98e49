package dev.lcdkit.config;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.FileException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Font;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads the {@code text.font} key. */
final class TextFontKey {
  private record Version(Path file, long modified, long length) {}

  private record Loaded(Version version, WeakReference<Font> font) {}

  /** A configuration is rebuilt on its way to a display, and a large font is slow to load. */
  private static volatile @Nullable Loaded last;

  private TextFontKey() {}

  static @Nullable Font read(Settings settings, Size size) {
    Setting setting = settings.get(ConfigKey.TEXT_FONT);
    Path file = Values.optionalPath(setting);
    if (file == null) {
      return null;
    } else if (!size.isGraphic()) {
      throw setting.reject(
          settings.get(ConfigKey.SIZE)
              + " is a character display, whose letters are in its ROM. Remove this key, or set size=128x64.");
    }
    Font font = load(setting, file);
    int height = size.rows() * Canvas.CELL_HEIGHT;
    if (font.lineHeight() > height) {
      throw setting.reject(
          "its lines are "
              + font.lineHeight()
              + " dots high, and the glass is "
              + height
              + ". Use a smaller font.");
    }
    return font;
  }

  private static Font load(Setting setting, Path file) {
    Version version =
        new Version(file.toAbsolutePath(), file.toFile().lastModified(), file.toFile().length());
    Loaded loaded = last;
    Font font = loaded != null && loaded.version().equals(version) ? loaded.font().get() : null;
    try {
      font = font != null ? font : Font.load(file);
    } catch (FileException e) {
      throw new ConfigException(setting + ": " + e.getMessage(), e);
    }
    last = new Loaded(version, new WeakReference<>(font));
    return font;
  }
}
