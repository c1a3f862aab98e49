package dev.lcdkit.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Which lines choose among a module's KS0108s, and their levels for each chip from the left. Both
 * are empty on any other module.
 */
record SelectRules(Polarity active, SelectOrder order, List<Line> lines, List<Integer> levels) {
  private static final List<Line> SELECTS = List.of(Line.CS1, Line.CS2, Line.CS3);

  static SelectRules read(Settings settings, ControllerType controller, Size size) {
    // The only board known to have three select lines has them active low.
    Setting polarity =
        size == Size.GRAPHIC_192X64
            ? settings.getOr(ConfigKey.CS_ACTIVE, "low")
            : settings.get(ConfigKey.CS_ACTIVE);
    Polarity active = Values.choice(polarity, Polarity.values());
    SelectOrder order = Values.choice(settings.get(ConfigKey.CS_ORDER), SelectOrder.values());
    if (controller != ControllerType.KS0108) {
      return new SelectRules(active, order, List.of(), List.of());
    }
    List<String> table =
        settings.has(ConfigKey.CS_LEVELS)
            ? table(settings.get(ConfigKey.CS_LEVELS), size)
            : lineForEach(size.controllers(), active, order);
    return new SelectRules(
        active,
        order,
        SELECTS.subList(0, table.get(0).length()),
        table.stream().map(SelectRules::levelsOf).toList());
  }

  private static List<String> lineForEach(int chips, Polarity active, SelectOrder order) {
    String on = active == Polarity.HIGH ? "1" : "0";
    String off = active == Polarity.HIGH ? "0" : "1";
    List<String> table = new ArrayList<>();
    for (int chip = 0; chip < chips; chip++) {
      table.add(off.repeat(chip) + on + off.repeat(chips - 1 - chip));
    }
    if (order == SelectOrder.SWAPPED) {
      Collections.reverse(table);
    }
    return table;
  }

  /** Returns {@code cs.levels} with a comma between the chips and no spaces. */
  static Setting tidy(Setting setting) {
    String typed = setting.value().replace(';', ',');
    // With commas between the chips, spaces may stand between the digits, as in a datasheet.
    return new Setting(
        setting.key(), typed.replaceAll("\\h+", typed.contains(",") ? "" : ","), setting.source());
  }

  private static List<String> table(Setting setting, Size size) {
    String[] groups = tidy(setting).value().split(",", 0);
    List<String> table = List.of(groups);
    if (table.size() != size.controllers()
        || !table.stream()
            .allMatch(each -> each.matches("[01]{1,3}") && each.length() == groups[0].length())) {
      throw setting.reject(
          "size="
              + size
              + " has "
              + size.controllers()
              + " chips. For each from the left, give the levels of CS1, CS2 and any CS3 that"
              + " select it, as in "
              + (size.controllers() == 2 ? "10,01." : "011,101,110 or 00,01,10."));
    }
    if (Set.copyOf(table).size() < table.size()) {
      throw setting.reject("two chips have the same levels, so neither could be written alone.");
    }
    return table;
  }

  private static int levelsOf(String digits) {
    int levels = 0;
    for (int i = 0; i < digits.length(); i++) {
      levels |= digits.charAt(i) == '1' ? SELECTS.get(i).bit() : 0;
    }
    return levels;
  }
}
