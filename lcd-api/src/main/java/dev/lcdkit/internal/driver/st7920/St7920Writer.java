package dev.lcdkit.internal.driver.st7920;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.Timing;
import dev.lcdkit.internal.bus.ModuleBus;
import java.time.Duration;
import java.util.Arrays;

/**
 * The instructions of an ST7920. It knows what the chip holds, sends only what differs, and always
 * leaves it with the extended instructions, which alone reach GDRAM.
 */
final class St7920Writer {
  /** The lines of GDRAM that reach the glass, and the 16-bit words of each. */
  static final int LINES = 32;

  static final int WORDS = 16;

  static final int FUNCTION_SET = 0x20;
  static final int EIGHT_BIT = 0x10;
  static final int DISPLAY_OFF = 0x08;
  static final int INCREMENT = 0x06;
  static final int ADDRESS = 0x80;

  private static final int EXTENDED = 0x04;
  private static final int GRAPHICS = 0x02;
  private static final int DISPLAY_ON = 0x0C;
  private static final int CLEAR_TEXT = 0x01;
  private static final int ALLOW_SCROLL = 0x03;
  private static final int FORBID_SCROLL = 0x02;
  private static final int SCROLL = 0x40;
  private static final int UNKNOWN = -1;
  private static final int NOMINAL_KILOHERTZ = 540;
  private static final int SLOWEST_KILOHERTZ = 470;

  /** The datasheet's start-up waits longer than its table of instructions does. */
  private static final Duration START_STEP = Duration.ofNanos(100_000);

  private static final Duration START_CLEAR = Duration.ofMillis(10);

  private final ModuleBus bus;
  private final Bus chip;
  private final Duration executionTime;
  private final Duration clearTime;
  private final int[] gdram = new int[LINES * WORDS];

  /** The index in {@link #gdram} that the next word goes to. */
  private int address = UNKNOWN;

  private int control = UNKNOWN;

  /** The G of each function set. */
  private int graphics;

  private boolean graphicsSurelyOn;

  St7920Writer(ModuleBus bus, Timing timing) {
    this.bus = bus;
    executionTime = scaled(72, timing);
    clearTime = scaled(1_600, timing);
    chip = bus.chip(0);
  }

  /** Returns a time that the datasheet gives for 540 kHz, for the oscillator allowed for. */
  private static Duration scaled(long micros, Timing timing) {
    int kilohertz =
        timing.equals(Timing.SAFE)
            ? SLOWEST_KILOHERTZ
            : timing.equals(Timing.NOMINAL) ? NOMINAL_KILOHERTZ : timing.kilohertz();
    return Duration.ofNanos((micros * NOMINAL_KILOHERTZ + kilohertz - 1) / kilohertz * 1_000);
  }

  /** Puts the wires at rest. Any pulse that this ends may be a Clear. */
  void rest(Duration settle) {
    bus.restart(settle, clearTime);
  }

  /** Starts the chip as the datasheet does, with the junk in GDRAM hidden. */
  void start() {
    graphics = 0;
    synchronise();
    control = DISPLAY_ON;
    chip.write(Register.INSTRUCTION, DISPLAY_ON, longer(executionTime, START_STEP));
    undoText();
    setFunction(true);
  }

  /** As {@link #start}, but whatever picture the glass shows stays on it. */
  void resume() {
    graphics = GRAPHICS;
    synchronise();
    undoText();
  }

  /** Brings the chip to the basic instructions at the wiring's width, from any state. */
  private void synchronise() {
    Arrays.fill(gdram, UNKNOWN);
    control = UNKNOWN;
    graphicsSurelyOn = false;
    Duration step = longer(executionTime, START_STEP);
    // The first may complete any byte that was half sent. Three reach 8-bit mode from either
    // nibble.
    bus.pulseAll(FUNCTION_SET | EIGHT_BIT | graphics, clearTime);
    bus.pulseAll(FUNCTION_SET | EIGHT_BIT | graphics, step);
    bus.pulseAll(FUNCTION_SET | EIGHT_BIT | graphics, step);
    if (!bus.isWide()) {
      bus.pulseAll(FUNCTION_SET, step);
    }
    // One function set changes only one of DL, RE and G, and those may have gone on DL.
    setFunction(false);
  }

  /** Text is mixed into the picture, and scrolling moves both. */
  private void undoText() {
    chip.write(Register.INSTRUCTION, CLEAR_TEXT, longer(clearTime, START_CLEAR));
    instruct(INCREMENT);
    setFunction(true);
    instruct(ALLOW_SCROLL);
    instruct(SCROLL);
    instruct(FORBID_SCROLL);
  }

  void forgetAddress() {
    address = UNKNOWN;
  }

  void readBack() {
    for (int line = 0; line < LINES; line++) {
      seek(line, 0);
      read(); // The first read after an address gives nothing.
      for (int word = 0; word < WORDS; word++) {
        gdram[line * WORDS + word] = read() << 8 | read();
      }
    }
  }

  /** Returns a word as it was last read or written, bit 15 leftmost. */
  int get(int line, int word) {
    return gdram[line * WORDS + word];
  }

  void put(int line, int word, int value) {
    if (get(line, word) != value) {
      seek(line, word);
      chip.write(Register.DATA, value >> 8, executionTime);
      chip.write(Register.DATA, value & 0xFF, executionTime);
      gdram[address] = value;
      address = line * WORDS + (word + 1) % WORDS;
    }
  }

  void showGraphics() {
    if (!graphicsSurelyOn) {
      graphics = GRAPHICS;
      setFunction(true);
      graphicsSurelyOn = true;
    }
  }

  void setDisplayOn(boolean on) {
    int wanted = on ? DISPLAY_ON : DISPLAY_OFF;
    if (control != wanted) {
      setFunction(false);
      instruct(wanted);
      setFunction(true);
      control = wanted;
    }
  }

  private void seek(int line, int word) {
    if (address != line * WORDS + word) {
      instruct(ADDRESS | line);
      instruct(ADDRESS | word);
      address = line * WORDS + word;
    }
  }

  private void setFunction(boolean toExtended) {
    instruct(
        FUNCTION_SET | (bus.isWide() ? EIGHT_BIT : 0) | (toExtended ? EXTENDED : 0) | graphics);
    address = UNKNOWN;
  }

  private void instruct(int instruction) {
    chip.write(Register.INSTRUCTION, instruction, executionTime);
  }

  private int read() {
    address = UNKNOWN;
    return chip.read(Register.DATA, executionTime);
  }

  private static Duration longer(Duration one, Duration other) {
    return one.compareTo(other) > 0 ? one : other;
  }
}
