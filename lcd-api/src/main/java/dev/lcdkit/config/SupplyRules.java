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

  /** Below this, an ST7032 runs on its booster. */
  private static final int BOOSTED_MILLIVOLTS = 3500;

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

  /** The defaults are Akizuki's at 3.3 V and Winstar's at 5 V, both for a gain of 2. */
  static Setting contrastSetting(Settings settings, ControllerType controller) {
    String usual =
        millivolts(settings).orElse(HIGHEST_MILLIVOLTS) < BOOSTED_MILLIVOLTS ? "32" : "9";
    return settings.getOr(ConfigKey.CONTRAST, controller == ControllerType.ST7032 ? usual : "");
  }

  static OptionalInt contrast(Settings settings, ControllerType controller) {
    Setting setting = contrastSetting(settings, controller);
    if (controller == ControllerType.ST7032) {
      return OptionalInt.of(Values.number(setting, "", 0, 63));
    } else if (!setting.value().isEmpty()) {
      throw setting.reject(
          "only an ST7032 takes its contrast by instruction, and this is controller="
              + controller
              + ". Remove this key.");
    }
    return OptionalInt.empty();
  }
}
