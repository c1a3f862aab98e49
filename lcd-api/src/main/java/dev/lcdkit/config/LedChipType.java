package dev.lcdkit.config;

import java.util.Locale;

/** The I2C chip that drives a module's backlight: the {@code backlight.chip} key. */
public enum LedChipType {
  /** The PCA9633 or PCA9632, as on a Grove RGB up to v4. */
  PCA9633("0x62"),
  /** The SGM31323 of a Grove RGB v5. */
  SGM31323("0x30"),
  /** The SN3193 or IS31FL3193. */
  SN3193("0x6B"),
  /** The unidentified chip of a DFRobot RGB V2. */
  DFROBOT_V2("0x2D");

  final String usualAddress;

  LedChipType(String usualAddress) {
    this.usualAddress = usualAddress;
  }

  /** Returns the spelling used in the configuration, such as {@code dfrobot-v2}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
