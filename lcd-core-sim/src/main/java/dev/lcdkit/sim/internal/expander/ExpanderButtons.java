package dev.lcdkit.sim.internal.expander;

import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.KeyWiring;
import dev.lcdkit.sim.internal.contact.Hand;
import java.util.Map;

/** Buttons between an expander's pins and ground, with no resistors of their own. */
final class ExpanderButtons {
  private final Map<KeyLine, Integer> pins;
  private final Hand hand;

  ExpanderButtons(KeyWiring wiring, Hand hand) {
    this.pins = wiring.expanderPins();
    this.hand = hand;
  }

  /** Returns which of the pins being read are low. One that floats is, as it may be on a board. */
  int low(int read, int pulledUp, long time) {
    int low = 0;
    for (Map.Entry<KeyLine, Integer> button : pins.entrySet()) {
      int pin = 1 << button.getValue();
      if ((pin & read) != 0 && ((pin & pulledUp) == 0 || hand.isClosed(button.getKey(), time))) {
        low |= pin;
      }
    }
    return low;
  }
}
