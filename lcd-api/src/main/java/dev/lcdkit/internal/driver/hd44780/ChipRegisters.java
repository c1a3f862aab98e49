package dev.lcdkit.internal.driver.hd44780;

/** What instructions and data do to one controller's address counter, shift and modes. */
final class ChipRegisters {
  static final int UNKNOWN = -1;
  static final int CGRAM_BYTES = 64;

  private final DdramMap map;

  /** The address counter: a cell of DDRAM, or a byte of CGRAM. */
  int counter;

  boolean inCgram;
  int shift;

  /** The last instruction of each kind. */
  int entryMode;

  int displayControl;

  ChipRegisters(DdramMap map) {
    this.map = map;
    forget();
  }

  void forget() {
    counter = UNKNOWN;
    shift = UNKNOWN;
    entryMode = UNKNOWN;
    displayControl = UNKNOWN;
  }

  void execute(int instruction) {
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
        entryMode |= 0x02;
        home();
      }
      default -> {} // A function set changes none of these.
    }
  }

  void afterWrite() {
    if (!inCgram && (entryMode & 0x01) != 0) {
      shiftLeft(entryStep());
    }
    step(entryStep());
  }

  void afterRead() {
    step(entryStep());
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
        !map.linesJoin
            && !inCgram
            && Math.floorDiv(counter + by, map.ringLength()) != counter / map.ringLength();
    counter = leavesLine ? UNKNOWN : next;
  }
}
