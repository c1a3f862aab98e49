package dev.lcdkit.internal.text.font;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A scalable font at one size, without anti-aliasing. Only this class needs java.desktop. */
final class OutlineFace implements Face {
  private static final FontRenderContext WHOLE_DOTS = new FontRenderContext(null, false, false);
  private static final int MOST_NAMED = 8;

  private final Font font;
  private final int ascent;
  private final int descent;

  private OutlineFace(Font unsized, int size) {
    font = unsized.deriveFont((float) size);
    LineMetrics line = font.getLineMetrics("x", WHOLE_DOTS);
    ascent = Math.max(1, wholeDots(line.getAscent()));
    descent = wholeDots(line.getDescent());
  }

  /** Rounds up, but not for the error of a float. */
  private static int wholeDots(float dots) {
    return Math.max(0, Math.min(LARGEST, (int) Math.ceil(dots - 0.05)));
  }

  static Face read(Path file, int size) {
    try (InputStream in = Files.newInputStream(file)) {
      // Java's own message does not tell a missing or unreadable file from a malformed one.
      in.readNBytes(1);
      Font font = Font.createFont(Font.TRUETYPE_FONT, file.toFile());
      // Java hides FreeType's refusal of a file: such a font has no height, and draws nothing.
      if (font.deriveFont((float) size).getLineMetrics("x", WHOLE_DOTS).getHeight() <= 0) {
        throw new FontFormatException("its tables are damaged");
      }
      return new OutlineFace(font, size);
    } catch (FontFormatException e) {
      throw new FileException(
          Quoted.of(file)
              + " is not a whole TrueType or OpenType font: "
              + Quoted.of(String.valueOf(e.getMessage()))
              + ". For BDF, PCF and .hex, use Font.load.",
          e);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Java would put another font in the place of an unknown one, and say nothing. */
  static Face installed(String name, int size) {
    Font asked = new Font(name, Font.PLAIN, size);
    if (name.equalsIgnoreCase(asked.getFamily(Locale.ROOT))
        || name.equalsIgnoreCase(asked.getFontName(Locale.ROOT))
        || !asked.getFamily(Locale.ROOT).equals(Font.DIALOG)) {
      return new OutlineFace(asked, size);
    }
    TreeSet<String> families =
        new TreeSet<>(
            List.of(
                GraphicsEnvironment.getLocalGraphicsEnvironment()
                    .getAvailableFontFamilyNames(Locale.ROOT)));
    throw new UsageException(
        "No font called "
            + Quoted.of(name)
            + " is installed. There are "
            + families.size()
            + " families, such as "
            + String.join(", ", families.stream().limit(MOST_NAMED).map(Quoted::of).toList())
            + ".");
  }

  @Override
  public int ascent() {
    return ascent;
  }

  @Override
  public int descent() {
    return descent;
  }

  @Override
  public @Nullable Raster raster(int codePoint) {
    if (!font.canDisplay(codePoint)) {
      return null;
    }
    GlyphVector glyph = font.createGlyphVector(WHOLE_DOTS, Character.toChars(codePoint));
    int advance = Math.round(glyph.getGlyphMetrics(0).getAdvanceX());
    Rectangle box = glyph.getPixelBounds(WHOLE_DOTS, 0, 0);
    // Java gives a character that FreeType could not read as nothing at all.
    if ((advance == 0 && box.isEmpty())
        || !new Metrics(advance, box.x, box.y, box.width, box.height).isWithinLimits()) {
      return null;
    }
    BitSet dots = box.isEmpty() ? new BitSet() : dotsOf(glyph, box);
    return new Raster(
        advance, box.x, box.y, box.width, box.height, (x, y) -> dots.get(y * box.width + x));
  }

  private static BitSet dotsOf(GlyphVector glyph, Rectangle box) {
    BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_OFF);
    pen.drawGlyphVector(glyph, (float) -box.x, (float) -box.y);
    pen.dispose();
    BitSet dots = new BitSet();
    for (int at = 0; at < box.width * box.height; at++) {
      dots.set(at, image.getRaster().getSample(at % box.width, at / box.width, 0) != 0);
    }
    return dots;
  }
}
