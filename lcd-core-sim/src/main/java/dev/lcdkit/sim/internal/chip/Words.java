package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.sim.state.Transfer;
import java.util.Locale;

/** Times and instruction bytes, as a person would say them. */
public final class Words {
  private Words() {}

  /** Returns a time in the unit that suits it. */
  public static String time(long nanos) {
    if (nanos < 2_000) {
      return nanos + " ns";
    }
    return nanos < 1_000_000
        ? String.format(Locale.ROOT, "%.1f us", nanos / 1e3)
        : String.format(Locale.ROOT, "%.3f ms", nanos / 1e6);
  }

  static String hex(int value) {
    return String.format("0x%02X", value);
  }

  static String hd44780(Transfer.Kind kind, int value) {
    return switch (kind) {
      case INSTRUCTION -> hd44780Instruction(value);
      case WRITE_DATA ->
          "Write data "
              + hex(value)
              + (value >= ' ' && value <= 'z' && value != '\\' ? " '" + (char) value + "'" : "");
      case READ_STATUS ->
          "Read status: " + (value >= 0x80 ? "busy" : "ready") + ", address " + hex(value & 0x7F);
      case READ_DATA -> "Read data " + hex(value);
    };
  }

  private static String hd44780Instruction(int value) {
    return switch (Integer.highestOneBit(value)) {
      case 0x80 -> "Set DDRAM address " + hex(value & 0x7F);
      case 0x40 -> "Set CGRAM address " + hex(value & 0x3F);
      case 0x20 ->
          "Function set: "
              + pick(value, 16, "8-bit", "4-bit")
              + pick(value, 8, ", 2 lines", ", 1 line")
              + pick(value, 4, ", 5x10", ", 5x8");
      case 0x10 ->
          "Shift " + pick(value, 8, "display", "cursor") + pick(value, 4, " right", " left");
      case 0x08 ->
          "Display "
              + pick(value, 4, "on", "off")
              + pick(value, 2, ", cursor", "")
              + pick(value, 1, ", blink", "");
      case 0x04 ->
          "Entry mode: " + pick(value, 2, "increment", "decrement") + pick(value, 1, ", shift", "");
      case 0x02 -> "Return home";
      case 0x01 -> "Clear display";
      default -> "Undefined instruction 0x00";
    };
  }

  static String ks0108(Transfer.Kind kind, int value) {
    return switch (kind) {
      case INSTRUCTION -> ks0108Instruction(value);
      case WRITE_DATA -> "Write data " + hex(value);
      case READ_STATUS ->
          "Read status: "
              + pick(value, 0x80, "busy", "ready")
              + pick(value, 0x20, ", off", ", on")
              + pick(value, 0x10, ", in reset", "");
      case READ_DATA -> "Read data " + hex(value);
    };
  }

  private static String ks0108Instruction(int value) {
    if (value >= 0xC0) {
      return "Set start line " + (value & 0x3F);
    } else if (value >= 0xB8) {
      return "Set page " + (value & 7);
    } else if ((value & 0xC0) == 0x40) {
      return "Set column " + (value & 0x3F);
    }
    return (value & 0xFE) == 0x3E
        ? "Display " + pick(value, 1, "on", "off")
        : "Undefined instruction " + hex(value);
  }

  private static String pick(int value, int bit, String set, String clear) {
    return (value & bit) != 0 ? set : clear;
  }
}
