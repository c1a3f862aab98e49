package dev.lcdkit.config;

/** Settles which controller the keys name, and checks that the size can go with it. */
final class ControllerRules {
  private ControllerRules() {}

  /** Returns the {@code controller} key, whose default follows from the size and the timing. */
  static Setting setting(Settings settings, Size size, Timing timing) {
    ControllerType usual =
        size.isGraphic()
            ? ControllerType.KS0108
            : timing.equals(Timing.WS0010) ? ControllerType.WS0010 : ControllerType.HD44780;
    return settings.getOr(ConfigKey.CONTROLLER, usual.toString());
  }

  static ControllerType read(Settings settings, Size size, Timing timing) {
    Setting setting = setting(settings, size, timing);
    ControllerType controller = Values.choice(setting, ControllerType.values());
    if (controller.drawsDots() != size.isGraphic()) {
      throw setting.reject(
          (controller.drawsDots() ? "that is a graphic" : "that is a character")
              + " controller, but "
              + settings.get(ConfigKey.SIZE)
              + " is not. Change one of the two.");
    }
    if (!size.isGraphic() && timing.equals(Timing.WS0010) && controller != ControllerType.WS0010) {
      throw setting.reject(
          settings.get(ConfigKey.TIMING) + " names another chip. Remove one of the two.");
    }
    return controller;
  }
}
