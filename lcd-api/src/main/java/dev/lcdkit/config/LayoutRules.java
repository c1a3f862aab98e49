package dev.lcdkit.config;

import java.util.BitSet;
import java.util.List;

/** Checks that the size, the row addresses, the font and the rotation can exist together. */
final class LayoutRules {
  private static final int LINE_LENGTH = 40;
  private static final int SECOND_LINE = 0x40;

  private LayoutRules() {}

  static List<Integer> rowAddresses(Settings settings, Size size) {
    if (!settings.has(ConfigKey.ROW_ADDRESSES)) {
      return List.of();
    }
    Setting setting = settings.get(ConfigKey.ROW_ADDRESSES);
    if (size.controllers() > 1) {
      throw setting.reject("size=" + size + " has a fixed layout. Remove this key.");
    }
    List<Integer> starts = Values.numbers(setting, "0x00,0x40,0x14,0x54");
    boolean halves = size.rows() == 1 && starts.size() == 2;
    if (starts.size() != size.rows() && !halves) {
      throw setting.reject(
          "size=" + size + " needs one address for each of its " + size.rows() + " rows.");
    }
    int length = halves ? size.columns() / 2 : size.columns();
    BitSet used = new BitSet();
    for (int start : starts) {
      boolean fits =
          starts.size() == 1
              ? start <= 2 * LINE_LENGTH - length
              : start < 2 * SECOND_LINE && start % SECOND_LINE + length <= LINE_LENGTH;
      if (!fits || !used.get(start, start + length).isEmpty()) {
        throw setting.reject(
            String.format(
                "%d cells from 0x%02X overlap another row or leave the chip's memory (0x00-0x27 and"
                    + " 0x40-0x67; with one row, 0x00-0x4F). Write hex with 0x.",
                length, start));
      }
      used.set(start, start + length);
    }
    return starts;
  }

  static int rotation(Settings settings, Size size) {
    Setting setting = settings.get(ConfigKey.ROTATE);
    String degrees = setting.value().replaceFirst("\\h*°$", "");
    if (degrees.equals("0")) {
      return 0;
    } else if (!degrees.equals("180")) {
      throw setting.reject("give 0, or 180 for a module that is mounted upside down.");
    } else if (!size.isGraphic()) {
      throw setting.reject(
          settings.get(ConfigKey.SIZE)
              + " is a character display, whose letters cannot be turned. Remove this key.");
    }
    return 180;
  }

  static FontSize font(Settings settings, Size size, List<Integer> rowAddresses) {
    Setting setting = settings.get(ConfigKey.FONT);
    FontSize font = Values.choice(setting, FontSize.values());
    boolean twoLines =
        rowAddresses.isEmpty()
            ? size.rows() > 1 || size == Size.CHAR_16X1
            : rowAddresses.size() > 1;
    if (font == FontSize.DOTS_5X10 && twoLines) {
      throw setting.reject(
          "the chip has 5x10 only in one-line mode, and "
              + settings.get(ConfigKey.SIZE)
              + " needs two lines or more. Use font=5x8, or a one-line size such as 16x1-linear or 20x1.");
    }
    return font;
  }
}
