package dev.lcdkit.internal.driver.st7920;

import static dev.lcdkit.internal.driver.st7920.St7920Writer.LINES;
import static dev.lcdkit.internal.driver.st7920.St7920Writer.WORDS;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.internal.bus.BusTiming;
import dev.lcdkit.internal.bus.ChipLines;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.internal.driver.common.Driver;
import dev.lcdkit.internal.driver.common.MountedDots;
import dev.lcdkit.internal.driver.common.RawCalls;
import dev.lcdkit.internal.port.Ports;
import java.time.Duration;
import java.util.List;

/**
 * Keeps an ST7920's GDRAM equal to a canvas, and uses none of its text. Its lines are 256 dots
 * long: the left half of each is in the upper half of the glass, and the right half 32 rows below.
 */
public final class St7920Driver extends Driver {
  /** TPW is 320 to read, TC 1800, TAS 10 and TAH 20. */
  private static final BusTiming TIMING = new BusTiming(500, 1300, 100, 100);

  /** TRW is 10 µs. The datasheet gives no time for the reset to run. */
  static final ModuleBus.Reset RESET =
      new ModuleBus.Reset(Duration.ofNanos(20_000), Duration.ofMillis(10));

  private static final int WIDTH = 128;
  private static final int HEIGHT = 64;
  private static final int WORD = 16;
  private static final int ROW_WORDS = WIDTH / WORD;

  private final St7920Writer writer;
  private final MountedDots dots;

  /** The canvas as words, row by row. */
  private final int[] words = new int[HEIGHT * ROW_WORDS];

  /** For each eight rows, the words that hold a dot of ours, rather than only kept ones. */
  private final boolean[] ours = new boolean[HEIGHT / 8 * ROW_WORDS];

  private boolean opened;
  private boolean scrolled;

  public St7920Driver(LcdConfig config, Ports ports) {
    super(config, ports, TIMING, List.of(new ChipLines(Line.E, 0)));
    writer = new St7920Writer(bus, config.timing());
    dots = new MountedDots(config, WIDTH, HEIGHT);
  }

  @Override
  public Contents contents() {
    return dots.contents();
  }

  @Override
  public void start() {
    writer.rest(POWER_ON);
    bus.reset(RESET);
    writer.start();
    opened = true;
  }

  @Override
  public void resynchronise(Duration settle) {
    writer.rest(settle);
    // Only a reset undoes a line that a garbled byte has inverted. It blanks the glass for a
    // moment, so a routine refresh goes without.
    if (opened && !settle.isZero()) {
      bus.reset(RESET);
    }
    writer.resume();
    opened = true;
  }

  @Override
  public void readBack() {
    writer.readBack();
  }

  @Override
  public void forgetAddresses() {
    writer.forgetAddress();
  }

  @Override
  public void adoptReadBack() {
    for (int page = 0; page < HEIGHT / 8; page++) {
      for (int x = 0; x < WIDTH; x++) {
        if (!dots.isOurs(x, page)) {
          dots.drawByte(x, page, heldByte(x, page));
        }
      }
    }
  }

  private int heldByte(int x, int page) {
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      int y = page * 8 + bit;
      int word = writer.get(y % LINES, y / LINES * ROW_WORDS + x / WORD);
      value |= (word >> (WORD - 1 - x % WORD) & 1) << bit;
    }
    return value;
  }

  @Override
  public void sendDifference() {
    boolean on = contents().buffer().displayOn;
    if (!on) {
      writer.setDisplayOn(false);
    }
    gatherWords(bus.clock().nanos());
    // The chip's own scrolling would need every row written twice, once for each half of the glass.
    int startLine = dots.startLine();
    scrolled |= startLine != 0;
    for (int line = 0; line < LINES; line++) {
      for (int word = 0; word < WORDS; word++) {
        int y = (line + word / ROW_WORDS * LINES + startLine) % HEIGHT;
        if (scrolled || ours[y / 8 * ROW_WORDS + word % ROW_WORDS]) {
          writer.put(line, word, words[y * ROW_WORDS + word % ROW_WORDS]);
        }
      }
    }
    writer.showGraphics();
    writer.setDisplayOn(on);
  }

  private void gatherWords(long now) {
    for (int page = 0; page < HEIGHT / 8; page++) {
      for (int x = 0; x < WIDTH; x++) {
        int block = page * ROW_WORDS + x / WORD;
        ours[block] = (x % WORD != 0 && ours[block]) || dots.isOurs(x, page);
        int value = dots.shownByte(x, page, now);
        for (int bit = 0; bit < 8; bit++) {
          int at = (page * 8 + bit) * ROW_WORDS + x / WORD;
          words[at] = (words[at] << 1 | (value >> bit & 1)) & 0xFFFF;
        }
      }
    }
  }

  @Override
  public RawCalls raw() {
    throw new AssertionError("No display lends out an ST7920");
  }

  @Override
  public ChipMemory memory(int chip) {
    return new St7920Memory(bus);
  }
}
