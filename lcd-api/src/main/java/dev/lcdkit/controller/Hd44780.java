package dev.lcdkit.controller;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.Timing;
import dev.lcdkit.internal.driver.hd44780.ExecutionTimes;
import dev.lcdkit.internal.driver.hd44780.Variant;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import java.time.Duration;

/**
 * The eleven instructions of an HD44780, one call each, with their waits. Use it to learn the chip
 * or to do what {@code CharacterDisplay} does not; get it from {@code controller(0)} there.
 */
public final class Hd44780 {
  private final Bus bus;
  private final ExecutionTimes times;

  /** S of the entry mode: what moves after a character is written. */
  public enum EntryShift {
    CURSOR,
    DISPLAY
  }

  /** DL of the function set. */
  public enum DataLength {
    FOUR_BIT,
    EIGHT_BIT
  }

  /** N of the function set. */
  public enum Lines {
    ONE,
    TWO
  }

  /**
   * The answer to a status read.
   *
   * @param busy the busy flag
   * @param address the address counter
   */
  public record Status(boolean busy, int address) {}

  /** Speaks over any bus. A display makes its own; this is for a bus of yours. */
  public Hd44780(Bus bus, Timing timing) {
    requireNonNull(bus, "bus");
    requireNonNull(timing, "timing");
    this.bus = bus;
    this.times = Variant.timesImpliedBy(timing);
  }

  /** Returns the bus beneath, for raw bytes and waits of your own. */
  public Bus bus() {
    return bus;
  }

  /** Fills DDRAM with spaces, returns home and selects increment. */
  public void clear() {
    instruct(0x01);
  }

  /** Sets the address to 0 and undoes any display shift. */
  public void home() {
    instruct(0x02);
  }

  /** Sets which way the address steps after each data byte, and whether the display follows. */
  public void entryMode(Direction direction, EntryShift shift) {
    requireNonNull(shift, "shift");
    instruct(0x04 | (isRight(direction) ? 0x02 : 0) | (shift == EntryShift.DISPLAY ? 0x01 : 0));
  }

  /** Sends the display control with D set. */
  public void displayOn(CursorStyle cursor) {
    requireNonNull(cursor, "cursor");
    instruct(0x0C | (cursor.underlines() ? 0x02 : 0) | (cursor.blinks() ? 0x01 : 0));
  }

  /** Sends the display control with D clear. Memory is kept. */
  public void displayOff() {
    instruct(0x08);
  }

  /** Steps the address by one. */
  public void shiftCursor(Direction direction) {
    instruct(isRight(direction) ? 0x14 : 0x10);
  }

  /** Moves all text, and the cursor with it, by one cell. */
  public void shiftDisplay(Direction direction) {
    instruct(isRight(direction) ? 0x1C : 0x18);
  }

  /** Sets the interface, the lines and the font. The bus keeps the width that it is wired for. */
  public void functionSet(DataLength length, Lines lines, FontSize font) {
    requireNonNull(length, "length");
    requireNonNull(lines, "lines");
    requireNonNull(font, "font");
    instruct(
        0x20
            | (length == DataLength.EIGHT_BIT ? 0x10 : 0)
            | (lines == Lines.TWO ? 0x08 : 0)
            | (font == FontSize.DOTS_5X10 ? 0x04 : 0));
  }

  /** Points data reads and writes at CGRAM, 0 to 63. */
  public void setCgramAddress(int address) {
    instruct(0x40 | Operand.checked("CGRAM address", address, 0x3F));
  }

  /** Points data reads and writes at DDRAM, 0 to 127. */
  public void setDdramAddress(int address) {
    instruct(0x80 | Operand.checked("DDRAM address", address, 0x7F));
  }

  /** Reads the busy flag and the address counter, without waiting. Needs {@code read=true}. */
  public Status readStatus() {
    int status = bus.read(Register.INSTRUCTION, Duration.ZERO);
    return new Status(status >= 0x80, status & 0x7F);
  }

  /** Writes a byte to DDRAM or CGRAM, and steps the address. */
  public void writeData(int value) {
    bus.write(Register.DATA, Operand.checked("byte", value, 0xFF), times.ordinary());
  }

  /**
   * Reads a byte from DDRAM or CGRAM, and steps the address. After a write, set an address first.
   * Needs {@code read=true}.
   */
  public int readData() {
    return bus.read(Register.DATA, times.ordinary());
  }

  private static boolean isRight(Direction direction) {
    return requireNonNull(direction, "direction") == Direction.RIGHT;
  }

  private void instruct(int instruction) {
    bus.write(Register.INSTRUCTION, instruction, times.of(Register.INSTRUCTION, instruction));
  }
}
