package dev.lcdkit.gpio.wired;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;

/** The wirings that tests share. */
public final class WiredConfigs {
  public static final LcdConfig PINS = of("");
  public static final LcdConfig BACKPACK = of("bus=pcf8574");

  private WiredConfigs() {}

  /** RS 25, E 24 and D4-D7 23, 17, 18, 22, changed by {@code key=value} words. */
  public static LcdConfig of(String settings) {
    LcdConfig.Builder builder =
        LcdConfig.builder().pin(Line.RS, 25).pin(Line.E, 24).dataPins(23, 17, 18, 22);
    boolean ks0108 = settings.contains("x64");
    if (settings.contains("serial")) {
      builder.pin(Line.RW, 27).set("pins.data", "");
    }
    if (settings.contains("192x64")) {
      builder.pin(Line.CS3, 16);
    }
    if (ks0108) {
      builder.pin(Line.CS1, 20).pin(Line.CS2, 21).pin(Line.RESET, 26);
    }
    if (ks0108 || settings.contains("8bit")) {
      builder.dataPins(5, 6, 12, 13, 23, 17, 18, 22);
    }
    if (settings.contains("40x4")) {
      builder.pin(Line.E2, 16);
    }
    if (settings.contains("read=true")) {
      builder.pin(Line.RW, 27);
    }
    for (String setting : settings.split(" ", 0)) {
      String[] parts = setting.split("=", 2);
      if (parts.length == 2) {
        builder.set(parts[0], parts[1]);
      }
    }
    return builder.build();
  }
}
