package dev.lcdkit.sim.internal.description;

import java.util.OptionalInt;

/** A copy of one controller's memory and registers. Only its own folder knows more of it. */
public interface ChipState {
  boolean displayOn();

  /** Returns its contrast, if that is set by instruction. */
  default OptionalInt contrast() {
    return OptionalInt.empty();
  }

  /** Tells whether it takes a whole byte at each pulse. */
  boolean eightBit();

  /** Tells whether it has had half a byte, and waits for the rest. */
  boolean nibblePending();
}
