package dev.lcdkit.config;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the supply, and the contrast of a controller that makes the glass's voltage from it. */
final class SupplyRules {
  private static final Pattern VOLTS =
      Pattern.compile("(\\d)(?:[.,v](\\d{1,3}))?\\h*(?:v|volts?)?");
  private static final int LOWEST_MILLIVOLTS = 2700;
  private static final int HIGHEST_MILLIVOLTS = 5500;

  private SupplyRules() {}

  static OptionalInt millivolts(Settings settings) {
    Setting setting = settings.get(ConfigKey.SUPPLY);
    if (Values.isNothing(setting)) {
      return OptionalInt.empty();
    }
    Matcher volts = VOLTS.matcher(Values.spell(setting.value()));
    int millivolts =
        volts.matches()
            ? Integer.parseInt(
                (volts.group(1) + requireNonNullElse(volts.group(2), "") + "000").substring(0, 4))
            : 0;
    if (millivolts < LOWEST_MILLIVOLTS || millivolts > HIGHEST_MILLIVOLTS) {
      throw setting.reject("give the voltage at the module's power pin: 3.3v or 5v.");
    }
    return OptionalInt.of(millivolts);
  }

  static Setting contrastSetting(Settings settings, ControllerType controller) {
    OptionalInt usual = controller.usualContrast(millivolts(settings));
    return settings.getOr(
        ConfigKey.CONTRAST, usual.isPresent() ? String.valueOf(usual.getAsInt()) : "");
  }

  static OptionalInt contrast(Settings settings, ControllerType controller) {
    Setting setting = contrastSetting(settings, controller);
    if (controller.usualContrast(millivolts(settings)).isPresent()) {
      return OptionalInt.of(Values.number(setting, "", 0, 63));
    } else if (!setting.value().isEmpty()) {
      throw setting.reject(
          "the contrast of controller="
              + controller
              + " is set in hardware, by a pot if it has one. Remove this key.");
    }
    return OptionalInt.empty();
  }
}
