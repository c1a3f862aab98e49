package dev.lcdkit.internal.text.font;

import org.jspecify.annotations.Nullable;

/** One source of characters: a file, or the built-in font. Safe for several threads. */
interface Face {
  /** The most dots that any measure of a face or of its characters may have. */
  int LARGEST = 512;

  /** Returns the rows of a line above the baseline. */
  int ascent();

  /** Returns the rows of a line below the baseline. */
  int descent();

  /** Returns a character's own dots, or null if the face lacks it. */
  @Nullable Raster raster(int codePoint);
}
