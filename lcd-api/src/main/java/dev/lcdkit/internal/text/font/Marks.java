package dev.lcdkit.internal.text.font;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Builds a grapheme that a face has no single character for, from its letter and marks. */
final class Marks {
  /** Grave to reversed comma: the accents that go above a letter and must not touch it. */
  private static final int FIRST_ABOVE = 0x300;

  private static final int LAST_ABOVE = 0x314;
  private static final int MOST_LIFT = 8;

  private Marks() {}

  /** Returns the dots, or null if the face lacks a part. */
  static @Nullable Raster compose(Face face, String grapheme) {
    int[] parts = Normalizer.normalize(grapheme, Normalizer.Form.NFD).codePoints().toArray();
    // The more that the font's designer joined, the better it looks.
    for (int joined = parts.length; joined > 0; joined--) {
      String start = Normalizer.normalize(new String(parts, 0, joined), Normalizer.Form.NFC);
      Raster raster =
          start.codePointCount(0, start.length()) == 1 ? face.raster(start.codePointAt(0)) : null;
      for (int next = joined; raster != null && next < parts.length; next++) {
        raster = add(face, raster, parts[next]);
      }
      if (raster != null) {
        return raster;
      }
    }
    return null;
  }

  private static @Nullable Raster add(Face face, Raster base, int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.FORMAT) {
      return base;
    }
    Raster part = face.raster(codePoint);
    if (part == null) {
      return null;
    } else if (type != Character.NON_SPACING_MARK && type != Character.ENCLOSING_MARK) {
      return base.then(part);
    }
    Raster mark = part.moved(across(base, part), 0);
    boolean above = codePoint >= FIRST_ABOVE && codePoint <= LAST_ABOVE;
    for (int lift = 0; above && lift < MOST_LIFT && mark.overlaps(base); lift++) {
      mark = mark.moved(0, -1);
    }
    return base.with(mark);
  }

  /** Fonts draw a mark in a cell of its own, or back from the next pen, or on from this one. */
  private static int across(Raster base, Raster mark) {
    if (mark.advance() > 0) {
      return (base.advance() - mark.advance()) / 2;
    }
    return mark.left() + mark.right() <= 0 ? base.advance() : 0;
  }
}
