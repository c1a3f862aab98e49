package dev.lcdkit.sim.internal.expander;

import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.config.Wiring;
import dev.lcdkit.sim.internal.board.Board;
import dev.lcdkit.sim.internal.board.Cable;

/** The tracks between an expander's pins and the module's header. */
final class ExpanderPins {
  private final Board board;
  private final int[] lineOfPin = new int[16];
  private final int floating;

  ExpanderPins(Wiring wiring, Board board) {
    this.board = board;
    wiring.pins().forEach((line, pin) -> lineOfPin[pin] = line.bit());
    // With nothing driving it, a backlight's transistor is off.
    floating =
        Cable.FLOATING | (wiring.backlightActive() == Polarity.LOW ? Line.BACKLIGHT.bit() : 0);
  }

  /** Pins outside {@code outputs} float. */
  void rest(int levels, int outputs) {
    board.rest(levels(levels, outputs));
  }

  /** Pins outside {@code outputs} float, and those outside {@code hard} give way to the module. */
  void drive(int levels, int outputs, int hard, long time) {
    board.drive(levels(levels, outputs), lines(hard) & 0xFF, time);
  }

  /** Returns the pins that the module does not pull low. */
  int sense(long time) {
    int low = ~board.sample(time) & 0xFF;
    int pins = 0;
    for (int pin = 0; pin < lineOfPin.length; pin++) {
      pins |= (lineOfPin[pin] & low) == 0 ? 1 << pin : 0;
    }
    return pins;
  }

  private int levels(int levels, int outputs) {
    return lines(levels & outputs) | (floating & ~lines(outputs));
  }

  private int lines(int pins) {
    int lines = 0;
    for (int rest = pins & 0xFFFF; rest != 0; rest &= rest - 1) {
      lines |= lineOfPin[Integer.numberOfTrailingZeros(rest)];
    }
    return lines;
  }
}
