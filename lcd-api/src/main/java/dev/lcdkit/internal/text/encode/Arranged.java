package dev.lcdkit.internal.text.encode;

import dev.lcdkit.internal.text.unicode.Runs;
import dev.lcdkit.internal.text.unicode.Written;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Graphemes and glyphs from left to right, as the glass shows them. It goes wherever text does, and
 * nothing reorders it again.
 */
public abstract class Arranged extends Written implements CharSequence {
  /** A race only makes an equal string twice. */
  private @Nullable String joined;

  Arranged(List<CharSequence> pieces) {
    super(pieces);
  }

  abstract void encode(CellEncoder encoder, Sink sink);

  int width(CellEncoder encoder) {
    return encoder.cells(this).size();
  }

  public final List<CharSequence> pieces() {
    return Runs.of(this);
  }

  @Override
  public final int length() {
    return toString().length();
  }

  @Override
  public final char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public final CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public final String toString() {
    String text = joined;
    if (text == null) {
      text = String.join("", pieces());
      joined = text;
    }
    return text;
  }
}
