package dev.lcdkit.sim.internal.expander;

import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.config.Wiring;
import dev.lcdkit.sim.internal.board.Cable;
import dev.lcdkit.sim.internal.board.Header;

/** The tracks between an expander's pins and the module's header. */
final class ExpanderPins {
  private final Header header;
  private final int[] lineOfPin = new int[16];
  private final int floating;
  private int onHeader;
  private boolean forgotten;

  ExpanderPins(Wiring wiring, Header header) {
    this.header = header;
    wiring.pins().forEach((line, pin) -> lineOfPin[pin] = line.bit());
    // With nothing driving it, a backlight's transistor is off.
    floating = Cable.FLOATING | (wiring.backlightActive() == Polarity.LOW ? Cable.LEDS : 0);
  }

  /** Pins outside {@code outputs} float. */
  void rest(int levels, int outputs) {
    onHeader = levels(levels, outputs);
    header.rest(onHeader);
  }

  /** A recording does not show what the pins were before it, so its first levels make no edge. */
  void forget() {
    rest(0, 0);
    forgotten = true;
  }

  /** Pins outside {@code outputs} float, and those outside {@code hard} give way to the module. */
  void drive(int levels, int outputs, int hard, long time) {
    if (forgotten) {
      forgotten = false;
      rest(levels, outputs);
    } else {
      onHeader = levels(levels, outputs);
      header.drive(onHeader, lines(hard) & 0xFF, time);
    }
  }

  /** Puts on the data lines what a real module answered, as these pins of its expander read it. */
  void observe(int levels, int pins, long time) {
    if (Line.RW.isHigh(onHeader)) {
      int data = lines(pins) & 0xFF;
      onHeader = (onHeader & ~data) | (lines(levels) & data);
      header.drive(onHeader, 0, time);
    }
  }

  /** Returns the pins that the module does not pull low. */
  int sense(long time) {
    int low = ~header.sample(time) & 0xFF;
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
