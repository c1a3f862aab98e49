package dev.lcdkit.sim.internal.controller;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.chip.ChipSet;
import dev.lcdkit.sim.internal.controller.hd44780.Aip31068Module;
import dev.lcdkit.sim.internal.controller.hd44780.Hd44780Module;
import dev.lcdkit.sim.internal.controller.hd44780.St7032Module;
import dev.lcdkit.sim.internal.controller.ks0108.Ks0108Module;
import dev.lcdkit.sim.internal.controller.st7920.St7920Module;
import dev.lcdkit.sim.internal.description.ModuleDescription;

/** The one place outside a controller's folder that names it. */
public final class Controllers {
  private Controllers() {}

  public static ChipSet chipSet(LcdConfig config) {
    return switch (config.controller()) {
      case HD44780, WS0010 -> new Hd44780Module(config);
      case AIP31068 -> new Aip31068Module(config);
      case ST7032 -> new St7032Module(config);
      case KS0108 -> new Ks0108Module(config);
      case ST7920 -> new St7920Module(config);
    };
  }

  public static ModuleDescription describe(LcdConfig config) {
    return chipSet(config);
  }
}
