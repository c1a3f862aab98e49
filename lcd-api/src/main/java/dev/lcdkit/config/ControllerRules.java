package dev.lcdkit.config;

import java.util.Arrays;
import java.util.List;

/** Settles which controller the keys name, and checks that the size and the bus can go with it. */
final class ControllerRules {
  private ControllerRules() {}

  /** Returns the {@code size} key, whose default is one that a named controller or bus has. */
  static Setting sizeSetting(Settings settings) {
    ControllerType named =
        Values.choice(controllerOr(ControllerType.HD44780, settings), ControllerType.values());
    List<Size> sizes = named.sizes;
    return sizes.contains(Size.CHAR_16X2)
        ? settings.get(ConfigKey.SIZE)
        : settings.getOr(ConfigKey.SIZE, sizes.get(0).toString());
  }

  /** Returns the {@code controller} key, whose default follows from the bus, size and timing. */
  static Setting setting(Settings settings, Size size, Timing timing) {
    ControllerType usual =
        size.isGraphic()
            ? ControllerType.KS0108
            : timing.equals(Timing.WS0010) ? ControllerType.WS0010 : ControllerType.HD44780;
    return controllerOr(usual, settings);
  }

  private static Setting controllerOr(ControllerType usual, Settings settings) {
    ControllerType implied =
        switch (Values.choice(settings.get(ConfigKey.BUS), BusType.values())) {
          case SERIAL -> ControllerType.ST7920;
          case I2C -> ControllerType.AIP31068;
          default -> usual;
        };
    return settings.getOr(ConfigKey.CONTROLLER, implied.toString());
  }

  static Setting oscillatorSetting(Settings settings, ControllerType controller) {
    return settings.getOr(ConfigKey.SIM_OSCILLATOR, Integer.toString(controller.simKilohertz));
  }

  static Setting romSetting(Settings settings, ControllerType controller) {
    return settings.getOr(ConfigKey.ROM, controller.usualRom().name());
  }

  static void checkFont(Settings settings, ControllerType controller, FontSize font) {
    if (controller.lacksTallFont() && font != FontSize.DOTS_5X8) {
      throw settings
          .get(ConfigKey.FONT)
          .reject("controller=" + controller + " has only 5x8. Remove this key.");
    }
  }

  static ControllerType read(Settings settings, Size size, Timing timing) {
    Setting setting = setting(settings, size, timing);
    ControllerType controller = Values.choice(setting, ControllerType.values());
    List<Size> sizes = controller.sizes;
    if (!sizes.contains(size)) {
      Setting cause = settings.has(ConfigKey.CONTROLLER) ? setting : settings.get(ConfigKey.BUS);
      String chip =
          settings.has(ConfigKey.CONTROLLER)
              ? "that is "
              : "that is for an " + controller.name() + ", ";
      boolean graphic = sizes.get(0).isGraphic();
      throw cause.reject(
          chip
              + (graphic ? "a graphic" : "a character")
              + (graphic == size.isGraphic() ? " controller for " + spell(sizes) : " controller")
              + ", but "
              + sizeSetting(settings)
              + " is not. Change one of the two.");
    }
    if (!size.isGraphic() && timing.equals(Timing.WS0010) && controller != ControllerType.WS0010) {
      throw setting.reject(
          settings.get(ConfigKey.TIMING) + " names another chip. Remove one of the two.");
    }
    return controller;
  }

  private static String spell(List<Size> sizes) {
    return String.join(", ", sizes.stream().map(Size::toString).toList());
  }

  static Setting busSetting(Settings settings, ControllerType controller) {
    return settings.getOr(ConfigKey.BUS, controller.buses.get(0).toString());
  }

  static BusType bus(Settings settings, ControllerType controller, Size size) {
    Setting setting = busSetting(settings, controller);
    BusType bus = Values.choice(setting, BusType.values());
    if (controller.buses.contains(bus)) {
      return bus;
    }
    String others =
        String.join(
            " or ",
            Arrays.stream(ControllerType.values())
                .filter(other -> other.buses.contains(bus))
                .filter(other -> other.sizes.contains(size))
                .map(other -> "controller=" + other)
                .toList());
    throw setting.reject(
        "a "
            + size
            + " module with controller="
            + controller
            + (bus == BusType.FOUR_BIT ? " has no 4-bit mode" : " cannot be wired so")
            + ". Use one of "
            + controller.buses
            + (others.isEmpty() ? "." : "; or, if that is its chip, " + others + "."));
  }
}
