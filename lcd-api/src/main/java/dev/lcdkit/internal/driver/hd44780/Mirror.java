package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import java.time.Duration;
import java.util.Arrays;

/** A bus that follows each byte, so that it knows what one controller holds. */
final class Mirror implements Bus {
  static final int UNKNOWN = -1;
  static final int CGRAM_BYTES = 64;
  static final int INCREMENT_ONLY = 0x06;

  private final Bus bus;
  private final DdramMap map;
  private final boolean linesJoin;

  final int[] ddram = new int[DdramMap.CELLS];
  final int[] cgram = new int[CGRAM_BYTES];

  /** The address counter: a cell of DDRAM, or a byte of CGRAM. */
  int counter;

  boolean inCgram;
  int shift;

  /** The last instruction of each kind. */
  int entryMode;

  int displayControl;

  /**
   * @param linesJoin whether the counter runs from the end of one line into the other
   */
  Mirror(Bus bus, DdramMap map, boolean linesJoin) {
    this.bus = bus;
    this.map = map;
    this.linesJoin = linesJoin;
    forget();
  }

  void forget() {
    Arrays.fill(ddram, UNKNOWN);
    Arrays.fill(cgram, UNKNOWN);
    counter = UNKNOWN;
    shift = UNKNOWN;
    entryMode = UNKNOWN;
    displayControl = UNKNOWN;
  }

  @Override
  public void write(Register register, int value, Duration executionTime) {
    bus.write(register, value, executionTime);
    if (register == Register.INSTRUCTION) {
      execute(value);
      return;
    }
    if (counter != UNKNOWN) {
      (inCgram ? cgram : ddram)[counter] = value;
    }
    if (!inCgram && (entryMode & 0x01) != 0) {
      shiftLeft(entryStep());
    }
    step(entryStep());
  }

  @Override
  public int read(Register register, Duration executionTime) {
    int value = bus.read(register, executionTime);
    if (register == Register.DATA) {
      step(entryStep());
    }
    return value;
  }

  private void execute(int instruction) {
    switch (Integer.highestOneBit(instruction)) {
      case 0x80 -> point(false, map.cellAt(instruction & 0x7F));
      case 0x40 -> point(true, instruction & 0x3F);
      case 0x10 -> {
        int right = (instruction & 0x04) != 0 ? 1 : -1;
        if ((instruction & 0x08) != 0) {
          shiftLeft(-right);
        } else {
          step(right);
        }
      }
      case 0x08 -> displayControl = instruction;
      case 0x04 -> entryMode = instruction;
      case 0x02 -> home();
      case 0x01 -> {
        Arrays.fill(ddram, ' ');
        entryMode |= 0x02;
        home();
      }
      default -> {} // A function set changes nothing that is mirrored.
    }
  }

  private void home() {
    point(false, 0);
    shift = 0;
  }

  private void point(boolean atCgram, int newCounter) {
    inCgram = atCgram;
    counter = newCounter;
  }

  private int entryStep() {
    return (entryMode & 0x02) != 0 ? 1 : -1;
  }

  private void shiftLeft(int steps) {
    if (shift != UNKNOWN) {
      shift = Math.floorMod(shift + steps, map.ringLength());
    }
  }

  private void step(int by) {
    if (counter == UNKNOWN) {
      return;
    }
    int next = Math.floorMod(counter + by, inCgram ? CGRAM_BYTES : DdramMap.CELLS);
    boolean leavesLine =
        !linesJoin
            && !inCgram
            && Math.floorDiv(counter + by, map.ringLength()) != counter / map.ringLength();
    counter = leavesLine ? UNKNOWN : next;
  }
}
