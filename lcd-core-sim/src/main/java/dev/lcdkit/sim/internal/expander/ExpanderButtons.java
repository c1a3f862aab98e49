package dev.lcdkit.sim.internal.expander;

import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.KeyWiring;
import java.util.Map;
import java.util.function.BiPredicate;

/** Buttons between an expander's pins and ground, with no resistors of their own. */
final class ExpanderButtons {
  private final Map<KeyLine, Integer> pins;
  private final BiPredicate<KeyLine, Long> isClosed;

  ExpanderButtons(KeyWiring wiring, BiPredicate<KeyLine, Long> isClosed) {
    this.pins = wiring.expanderPins();
    this.isClosed = isClosed;
  }

  /** Returns which of the pins being read are low. One that floats is, as it may be on a board. */
  int low(int read, int pulledUp, long time) {
    int low = 0;
    for (Map.Entry<KeyLine, Integer> button : pins.entrySet()) {
      int pin = 1 << button.getValue();
      if ((pin & read) != 0 && ((pin & pulledUp) == 0 || isClosed.test(button.getKey(), time))) {
        low |= pin;
      }
    }
    return low;
  }
}
