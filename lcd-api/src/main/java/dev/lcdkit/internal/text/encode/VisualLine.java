package dev.lcdkit.internal.text.encode;

import dev.lcdkit.internal.text.unicode.Runs;
import dev.lcdkit.internal.text.unicode.Written;
import java.util.List;

/**
 * Graphemes and glyphs from left to right, as the glass shows them. It goes wherever text does, and
 * nothing reorders it again.
 */
public final class VisualLine extends Written implements CharSequence {
  public VisualLine(List<CharSequence> pieces) {
    super(pieces);
  }

  public List<CharSequence> pieces() {
    return Runs.of(this);
  }

  @Override
  public int length() {
    return toString().length();
  }

  @Override
  public char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    return String.join("", pieces());
  }
}
