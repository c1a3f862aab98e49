package dev.lcdkit.config;

/** How the module is attached: the {@code bus} key. */
public enum BusType {
  /** Pins wired to D4-D7. */
  FOUR_BIT("4bit"),
  /** Pins wired to D0-D7. */
  EIGHT_BIT("8bit"),
  /** The common I2C backpack, PCF8574 or PCF8574A. */
  PCF8574("pcf8574"),
  /** An I2C expander of 8 pins. */
  MCP23008("mcp23008"),
  /** An I2C expander of 16 pins. */
  MCP23017("mcp23017"),
  /** An ST7920's three wires: CS on {@link Line#RS}, SID on {@link Line#RW}, SCLK on E. */
  SERIAL("serial"),
  /** The controller's own I2C, with no expander: an AIP31068 or an ST7032. */
  I2C("i2c");

  private final String spelling;

  BusType(String spelling) {
    this.spelling = spelling;
  }

  /** Tells whether the module is on I2C, by itself or behind an expander. */
  public boolean isI2c() {
    return this != FOUR_BIT && this != EIGHT_BIT && this != SERIAL;
  }

  boolean hasExpander() {
    return isI2c() && this != I2C;
  }

  /** Returns the spelling used in configuration. */
  @Override
  public String toString() {
    return spelling;
  }
}
