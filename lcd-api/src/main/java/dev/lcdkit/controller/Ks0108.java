package dev.lcdkit.controller;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.Timing;
import dev.lcdkit.internal.driver.ks0108.Ks0108Driver;
import java.time.Duration;

/**
 * The instructions of one KS0108, which holds 64 columns by 8 pages of 8 dots. Use it to learn the
 * chip or to do what {@code GraphicDisplay} does not; get it from {@code controller(0)} there.
 */
public final class Ks0108 {
  private final Bus bus;
  private final Duration executionTime;

  /**
   * The answer to a status read.
   *
   * @param busy the busy flag
   * @param displayOn whether the display is on
   * @param inReset whether the chip is still being reset
   */
  public record Status(boolean busy, boolean displayOn, boolean inReset) {}

  /** Speaks over any bus. A display makes its own; this is for a bus of yours. */
  public Ks0108(Bus bus, Timing timing) {
    requireNonNull(bus, "bus");
    requireNonNull(timing, "timing");
    this.bus = bus;
    this.executionTime = Ks0108Driver.executionTime(timing);
  }

  /** Returns the bus beneath, for raw bytes and waits of your own. */
  public Bus bus() {
    return bus;
  }

  /** Shows the memory. */
  public void displayOn() {
    instruct(0x3F);
  }

  /** Blanks the glass. Memory is kept. */
  public void displayOff() {
    instruct(0x3E);
  }

  /** Sets the column, 0 to 63, which the datasheet calls Y. */
  public void setColumn(int column) {
    instruct(0x40 | Operand.checked("column", column, 63));
  }

  /** Sets the page, 0 to 7, which the datasheet calls X. */
  public void setPage(int page) {
    instruct(0xB8 | Operand.checked("page", page, 7));
  }

  /** Sets which line of memory, 0 to 63, is at the top of the glass. */
  public void setStartLine(int line) {
    instruct(0xC0 | Operand.checked("start line", line, 63));
  }

  /** Reads the status, without waiting. Needs {@code read=true}. */
  public Status readStatus() {
    int status = bus.read(Register.INSTRUCTION, Duration.ZERO);
    return new Status((status & 0x80) != 0, (status & 0x20) == 0, (status & 0x10) != 0);
  }

  /** Writes eight dots, bit 0 at the top, and steps the column. */
  public void writeData(int value) {
    bus.write(Register.DATA, Operand.checked("byte", value, 0xFF), executionTime);
  }

  /**
   * Reads the output register, which lags one read behind; {@link #readColumns} allows for that.
   * Needs {@code read=true}.
   */
  public int readData() {
    return bus.read(Register.DATA, executionTime);
  }

  /** Reads consecutive bytes of one page, with the dummy read. Needs {@code read=true}. */
  public int[] readColumns(int firstColumn, int page, int count) {
    Operand.checked("column", firstColumn, 63);
    int[] values = new int[Operand.checked("count of columns", count, 64 - firstColumn)];
    setPage(page);
    setColumn(firstColumn);
    readData();
    for (int i = 0; i < count; i++) {
      values[i] = readData();
    }
    return values;
  }

  private void instruct(int instruction) {
    bus.write(Register.INSTRUCTION, instruction, executionTime);
  }
}
