package dev.lcdkit.sim.internal.board;

import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import java.util.ArrayList;
import java.util.List;

/** The wires between host and module, with whatever is wrong with them. */
public final class Cable {
  /** RS, R/W and the data lines have pull-ups in the chip, and /RST on the module; E has none. */
  public static final int FLOATING = 0xFF | Line.RS.bit() | Line.RW.bit() | Line.RESET.bit();

  /** The backlight's switches. */
  public static final int LEDS = Line.BACKLIGHT.bit() | Line.GREEN.bit() | Line.BLUE.bit();

  private static final int STROBES = Line.E.bit() | Line.E2.bit();

  private record Pending(long pulse, Runnable fault) {}

  private final int connected;
  private final int unconnectedLevels;
  private final List<Pending> pending = new ArrayList<>();
  private boolean faulty;
  private boolean unplugged;
  private long pulses;
  private int hostStrobes;
  private int stuck;
  private int stuckLevels;
  private int swapped;
  private int flipNext;
  private int flipping;
  private boolean loseNext;
  private boolean losing;

  Cable(int connected) {
    this.connected = connected;
    // An R/W that is not wired to the host is grounded.
    this.unconnectedLevels = FLOATING & ~connected & ~Line.RW.bit();
  }

  /** Runs a fault once the host has ended so many more E pulses. */
  public void after(int morePulses, Runnable fault) {
    faulty = true;
    if (morePulses == 0) {
      fault.run();
    } else {
      pending.add(new Pending(pulses + morePulses, fault));
    }
  }

  public void loseNextPulse() {
    loseNext = true;
  }

  public void flipDuringNextPulse(Line line) {
    flipNext |= line.bit();
  }

  public void stick(Line line, int levels) {
    stuck |= line.bit();
    stuckLevels = (stuckLevels & ~line.bit()) | (levels & line.bit());
  }

  /** Holds every line where nothing drives it, and the backlight dark, until it is mended. */
  public void unplug(Polarity backlightActive) {
    unplugged = true;
    stuck = -1;
    stuckLevels = FLOATING | (backlightActive == Polarity.LOW ? LEDS : 0);
  }

  public boolean isUnplugged() {
    return unplugged;
  }

  public void swap(Line one, Line other) {
    swapped = one.bit() | other.bit();
  }

  public void mend() {
    pending.clear();
    unplugged = false;
    stuck = 0;
    stuckLevels = 0;
    swapped = 0;
    flipNext = 0;
    flipping = 0;
    loseNext = false;
  }

  /** Returns the levels that reach the module. */
  int toModule(int hostLevels) {
    int levels = (hostLevels & connected) | unconnectedLevels;
    if (!faulty) {
      hostStrobes = levels & STROBES;
      return levels;
    }
    follow(levels & STROBES);
    return distort(losing ? levels & ~STROBES : levels);
  }

  /** Returns the data levels that reach the host. */
  int toHost(int moduleData) {
    return distort(moduleData) & connected & 0xFF;
  }

  /** Runs the faults that are due, once the module has seen the end of a pulse. */
  void settle() {
    if (!faulty || hostStrobes != 0) {
      return;
    }
    for (int i = 0; i < pending.size(); i++) {
      if (pending.get(i).pulse() <= pulses) {
        pending.remove(i--).fault().run();
      }
    }
  }

  private void follow(int strobes) {
    if (strobes != 0 && hostStrobes == 0) {
      losing = loseNext;
      flipping = flipNext;
      loseNext = false;
      flipNext = 0;
    } else if (strobes == 0 && hostStrobes != 0) {
      pulses++;
      losing = false;
    } else if (strobes == 0) { // Not with the fall itself, which would break the hold time.
      flipping = 0;
    }
    hostStrobes = strobes;
  }

  private int distort(int levels) {
    boolean differ = Integer.bitCount(levels & swapped) == 1;
    return (((differ ? levels ^ swapped : levels) ^ flipping) & ~stuck) | stuckLevels;
  }
}
