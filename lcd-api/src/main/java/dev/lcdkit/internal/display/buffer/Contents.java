package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A screen buffer, and what it means on one kind of glass. Nothing here sends a byte, so neither a
 * failure nor a refresh has a say in what is shown.
 */
public interface Contents {
  ScreenBuffer buffer();

  CellEncoder encoder();

  /** Works out what the buffer, as an update left it, means for the chips. */
  void plan();

  /** Returns the characters in view that can only be approximated. */
  List<Degradation> degraded();

  /** As {@link #degraded}, if a slot were taken for this glyph. Changes nothing. */
  default List<Degradation> degradedIfDefined(int slot, Glyph glyph) {
    return degraded();
  }

  int slotCount();

  /** Takes a slot for this glyph until it is released with null. */
  void define(int slot, @Nullable Glyph glyph);

  /** Returns when the glass next changes by itself, as a clock reading, or -1 for never. */
  default long nextRepaint(long now) {
    return -1;
  }
}
