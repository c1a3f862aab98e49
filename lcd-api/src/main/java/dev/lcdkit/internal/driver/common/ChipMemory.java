package dev.lcdkit.internal.driver.common;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.Line;
import dev.lcdkit.internal.bus.ModuleBus;
import java.time.Duration;

/** One controller's display memory as pages of bytes, reached slowly and without the busy flag. */
public abstract class ChipMemory {
  /** Covers a Clear, which is what a byte may have become on a faulty wire. */
  protected static final Duration LONGEST = Duration.ofMillis(10);

  /** Covers an oscillator of 50 kHz. */
  private static final Duration BYTE = Duration.ofNanos(250_000);

  protected final ModuleBus bus;
  private final Bus chip;
  private final Shape shape;
  private int crossed;

  /**
   * What a test must know of the chip.
   *
   * @param select the line that picks this chip
   * @param hasFourBitMode whether a low D4 can put the chip in that mode
   */
  public record Shape(int pages, int pageLength, Line select, boolean hasFourBitMode) {}

  protected ChipMemory(ModuleBus bus, int index, Shape shape) {
    this.bus = bus;
    this.shape = shape;
    chip = bus.chip(index);
  }

  public final Shape shape() {
    return shape;
  }

  /**
   * Starts the chip afresh, with its glass blank.
   *
   * @param crossedLines the bits of two data lines to exchange from now on, or 0
   */
  public final void start(int crossedLines) {
    crossed = crossedLines;
    bus.restart(Driver.POWER_ON, LONGEST);
    startBlank();
  }

  protected abstract void startBlank();

  public abstract void seekToWrite(int page, int offset);

  public void seekToRead(int page, int offset) {
    seekToWrite(page, offset);
  }

  public final void write(int value) {
    send(Register.DATA, value);
  }

  public final int read() {
    int value = chip.read(Register.DATA, Duration.ZERO);
    pause(BYTE);
    return cross(value);
  }

  protected final void instruct(int instruction) {
    send(Register.INSTRUCTION, instruction);
  }

  /** With no execution time the bus does not poll. */
  private void send(Register register, int value) {
    chip.write(register, cross(value), Duration.ZERO);
    pause(BYTE);
  }

  protected final void pause(Duration time) {
    bus.flush();
    bus.clock().waitUntil(bus.clock().nanos() + time.toNanos());
  }

  protected final int cross(int value) {
    int once = exchange(value, crossed);
    return bus.isWide() ? once : exchange(once, crossed >> 4);
  }

  private static int exchange(int value, int pair) {
    return Integer.bitCount(value & pair) == 1 ? value ^ pair : value;
  }
}
