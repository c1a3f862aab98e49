package dev.lcdkit.internal.text.unicode;

import java.util.List;

/**
 * Text that remembers how it was written. Cutting it into cells loses kana's own shapes and the
 * marks that steer direction, and a font or a right-to-left row needs them.
 */
public abstract class Written {
  final List<CharSequence> runs;

  /** Takes strings and glyphs. No grapheme spans two of them. */
  protected Written(List<CharSequence> runs) {
    this.runs = List.copyOf(runs);
  }
}
