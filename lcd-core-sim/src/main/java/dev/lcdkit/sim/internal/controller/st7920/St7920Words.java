package dev.lcdkit.sim.internal.controller.st7920;

import static dev.lcdkit.sim.internal.chip.Wording.hex;
import static dev.lcdkit.sim.internal.chip.Wording.pick;

import dev.lcdkit.sim.internal.chip.Vocabulary;
import dev.lcdkit.sim.state.Transfer;

/** An ST7920's bytes in words. The same byte means different things in each table. */
enum St7920Words implements Vocabulary {
  BASIC,
  EXTENDED,
  /** Extended, between the two bytes of a GDRAM address. */
  AFTER_Y;

  @Override
  public String describe(Transfer.Kind kind, int value) {
    boolean letter = this == BASIC && value >= ' ' && value <= '~';
    return switch (kind) {
      case INSTRUCTION -> instruction(value);
      case WRITE_DATA -> "Write data " + hex(value) + (letter ? " '" + (char) value + "'" : "");
      case READ_STATUS ->
          "Read status: " + pick(value, 0x80, "busy", "ready") + ", address " + hex(value & 0x7F);
      case READ_DATA -> "Read data " + hex(value);
    };
  }

  private String instruction(int value) {
    if ((value & 0xE0) == 0x20) {
      return "Function set: "
          + pick(value, 16, "8-bit", "4-bit")
          + pick(value, 4, ", extended, graphics " + pick(value, 2, "on", "off"), ", basic");
    } else if (this == AFTER_Y && value >= 0x80) {
      return "Set GDRAM word " + (value & 0x0F);
    }
    return this == BASIC ? basic(value) : extended(value);
  }

  private static String basic(int value) {
    return switch (Integer.highestOneBit(value)) {
      case 0x80 -> "Set text address " + hex(value & 0x3F);
      case 0x40 -> "Set CGRAM address " + hex(value & 0x3F);
      case 0x10 -> pick(value, 8, "Shift text ", "Move cursor ") + pick(value, 4, "right", "left");
      case 0x08 ->
          pick(value, 4, "Display on", "Display off")
              + pick(value, 2, ", cursor", "")
              + pick(value, 1, ", blink", "");
      case 0x04 ->
          "Entry mode: " + pick(value, 2, "increment", "decrement") + pick(value, 1, ", shift", "");
      case 0x02 -> "Return home";
      case 0x01 -> "Clear text";
      default -> "Undefined instruction " + hex(value);
    };
  }

  private static String extended(int value) {
    return switch (Integer.highestOneBit(value)) {
      case 0x80 -> "Set GDRAM line " + (value & 0x3F);
      case 0x40 -> "Scroll to line " + (value & 0x3F);
      case 0x04 -> "Toggle the inversion of text line " + (value & 3);
      case 0x02 -> pick(value, 1, "Allow scrolling", "Allow CGRAM addresses");
      case 0x01 -> "Standby";
      default -> "Undefined extended instruction " + hex(value);
    };
  }
}
