package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.sim.state.Transfer;

/** What bytes mean to a chip in one mode. It never changes, so the words can be found later. */
public interface Vocabulary {
  String describe(Transfer.Kind kind, int value);
}
