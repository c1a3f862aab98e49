package dev.lcdkit.config;

import dev.lcdkit.internal.files.Warnings;

/** Warns of a value that is allowed, and taken as written, but is seldom what was meant. */
final class ValueWarnings {
  private ValueWarnings() {}

  /** Takes a setting that has been checked. */
  static void logFor(Setting setting) {
    if (setting.key().equals(ConfigKey.I2C_ADDRESS.spelling)) {
      address(setting);
    } else if (setting.key().equals(ConfigKey.TRACE.spelling) && Values.isYes(setting)) {
      Warnings.log(setting + " is taken as a file's name. Name it as one, such as lcd.vcd.");
    }
  }

  private static void address(Setting setting) {
    int address = Values.i2cAddress(setting);
    int asHex = Values.parse("0x" + setting.value());
    if (Values.isExpander(asHex)) {
      Warnings.log(
          String.format(
              "%s is decimal, and means 0x%02X. If i2cdetect printed it, write 0x%02X; if not,"
                  + " write 0x%02X.",
              setting, address, asHex, address));
    } else if (Values.isExpander(address >> 1)) {
      Warnings.log(
          String.format(
              "%s is used as it is, but looks like the 8-bit form of 0x%02X. Give the address that"
                  + " i2cdetect shows.",
              setting, address >> 1));
    }
  }
}
