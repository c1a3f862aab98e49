package dev.lcdkit.internal.display;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Unprintable;
import dev.lcdkit.error.UnprintableTextException;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.text.Degradation;
import java.util.List;

/** What {@code unprintable=error} refuses: a change that adds to the approximated characters. */
final class Strictness {
  private final LcdConfig config;
  private final Contents contents;

  Strictness(LcdConfig config, Contents contents) {
    this.config = config;
    this.contents = contents;
  }

  /** Returns the approximated characters, if they matter. */
  List<Degradation> degraded() {
    return config.unprintable() == Unprintable.ERROR ? contents.degraded() : List.of();
  }

  void refuseAdded(List<Degradation> before, List<Degradation> after) {
    if (config.unprintable() != Unprintable.ERROR || before.containsAll(after)) {
      return;
    }
    throw new UnprintableTextException(
        "Cannot show "
            + after.stream()
                .filter(each -> !before.contains(each))
                .map(each -> Quoted.of(each.character()))
                .collect(joining(", "))
            + " exactly: no font has it, or the glyph slots are all in use. Use other text, or remove "
            + config.setting("unprintable")
            + ".");
  }
}
