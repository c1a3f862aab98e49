package dev.lcdkit.internal.text.unicode;

import java.util.List;

/** The display's side of {@link Written}, kept out of the exported type. */
public final class Runs {
  private Runs() {}

  /** Returns the strings and glyphs that any text is made of. */
  public static List<CharSequence> of(CharSequence text) {
    return text instanceof Written written ? written.runs : List.of(text);
  }
}
