package dev.lcdkit.sim.internal.controller.hd44780;

import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.sim.internal.chip.Wording;
import dev.lcdkit.sim.internal.description.Registers;
import dev.lcdkit.sim.internal.description.Registers.Code;
import dev.lcdkit.sim.internal.description.Registers.Field;
import dev.lcdkit.sim.internal.description.Registers.Row;
import dev.lcdkit.sim.internal.description.Registers.Slot;
import java.util.List;
import java.util.stream.IntStream;

/** Lists an HD44780's registers and both its memories for the inspector. */
record Hd44780Registers(Hd44780Core chip, int index, Glass glass) {
  private static final int CODES_PER_ROW = 20;
  static final String INDENT = " ".repeat(6);

  Registers page(String name) {
    String heading = name.isEmpty() ? "Chip" : name;
    String warning = chip.nibblePending() ? "half a byte in" : "";
    return new Registers(
        List.of(
            List.of(
                new Field(heading, INDENT.substring(heading.length()) + setUp() + "  ", warning)),
            List.of(new Field("", INDENT + modes(), ""))),
        IntStream.range(0, 4).mapToObj(this::row).toList(),
        IntStream.range(0, chip.tallFont() ? 4 : 8).mapToObj(this::slot).toList());
  }

  private String setUp() {
    return String.join(
        "  ",
        "address " + Wording.hex(chip.address()) + (chip.cgramSelected() ? " CGRAM" : " DDRAM"),
        "shift " + chip.shift(),
        chip.eightBit() ? "8-bit" : "4-bit",
        chip.twoLines() ? "2 lines" : "1 line",
        chip.tallFont() ? "5x10" : "5x8");
  }

  private String modes() {
    return String.join(
        "  ",
        chip.displayOn() ? "display on" : "display off",
        chip.cursorOn() ? "cursor on" : "cursor off",
        chip.blinkOn() ? "blink on" : "blink off",
        chip.increments() ? "increment" : "decrement",
        chip.autoscroll() ? "autoscroll on" : "autoscroll off");
  }

  private Row row(int row) {
    int first = chip.twoLines() ? row / 2 * 0x40 + row % 2 * CODES_PER_ROW : row * CODES_PER_ROW;
    return new Row(
        first, IntStream.range(first, first + CODES_PER_ROW).mapToObj(this::code).toList());
  }

  private Code code(int address) {
    boolean addressed = !chip.cgramSelected() && address == chip.address();
    return new Code(chip.ddram(address), glass.shows(index, address), addressed);
  }

  private Slot slot(int slot) {
    int first = slot * (chip.tallFont() ? 16 : 8);
    int end = first + (chip.tallFont() ? 11 : 8);
    return new Slot(first, IntStream.range(first, end).mapToObj(chip::cgram).toList());
  }
}
