package dev.lcdkit.config;

import org.jspecify.annotations.Nullable;

/** The {@code module} key: each product, as the settings that a user could also write out. */
enum Product {
  GROVE("controller=aip31068 bus=i2c size=16x2 supply=3.3v"),
  GROVE_RGB_V4("controller=aip31068 bus=i2c size=16x2 supply=5v backlight.chip=pca9633"),
  GROVE_RGB_V5("controller=aip31068 bus=i2c size=16x2 supply=3.3v backlight.chip=sgm31323"),
  WAVESHARE(
      "controller=aip31068 bus=i2c size=16x2 backlight.chip=sn3193 backlight.leds=single backlight.current=42"),
  WAVESHARE_RGB(
      "controller=aip31068 bus=i2c size=16x2 backlight.chip=pca9633 backlight.address=0x60"),
  DFROBOT(
      "controller=aip31068 bus=i2c size=16x2 supply=3.3v backlight.chip=sn3193 backlight.leds=single"),
  DFROBOT_RGB_V1(
      "controller=aip31068 bus=i2c size=16x2 supply=3.3v backlight.chip=pca9633 backlight.address=0x60"),
  DFROBOT_RGB_V2("controller=aip31068 bus=i2c size=16x2 supply=3.3v backlight.chip=dfrobot-v2"),
  AQM0802("controller=st7032 bus=i2c size=8x2 supply=3.3v"),
  AQM1602("controller=st7032 bus=i2c size=16x2 supply=3.3v"),
  ADAFRUIT_RGB_PLATE(
      "bus=mcp23017 size=16x2 i2c.address=0x20 i2c.wiring=adafruit-plate backlight.color=white"),
  CROWPI("bus=mcp23008 size=16x2 i2c.address=0x21 i2c.wiring=adafruit");

  private final String settings;

  Product(String settings) {
    this.settings = settings;
  }

  /** Returns the value that this product gives a key, if it gives one. */
  @Nullable Setting setting(ConfigKey key) {
    String start = key.spelling + "=";
    for (String setting : settings.split(" ", 0)) {
      if (setting.startsWith(start)) {
        return new Setting(key.spelling, setting.substring(start.length()), "module=" + this);
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return Values.spell(name()).replace('_', '-');
  }
}
