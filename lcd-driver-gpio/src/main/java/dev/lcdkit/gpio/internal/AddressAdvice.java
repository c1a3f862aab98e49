package dev.lcdkit.gpio.internal;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Setting;
import java.util.Locale;
import java.util.Optional;

/** The address that was probably meant, for when nothing answers at the configured one. */
public final class AddressAdvice {
  /** Where a controller with I2C of its own is. A PCF8574A can be there too. */
  public static final int OF_A_CONTROLLER = 0x3E;

  private AddressAdvice() {}

  /** Tells whether a PCF8574, a PCF8574A or an MCP230xx can have an address. */
  public static boolean suitsAnExpander(int address) {
    return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3F);
  }

  /** Returns a sentence, if the way in which the address was given suggests another. */
  public static Optional<String> of(LcdConfig config) {
    Setting setting = config.setting("i2c.address");
    int address = config.i2cAddress();
    if (config.bus() == BusType.I2C) {
      return address == OF_A_CONTROLLER
          ? Optional.empty()
          : advise(
              OF_A_CONTROLLER,
              "an "
                  + config.controller().name()
                  + " is there, and any other address is its backlight's");
    }
    boolean mcp = config.bus() == BusType.MCP23008 || config.bus() == BusType.MCP23017;
    if (mcp && setting.source().equals("default")) {
      return advise(
          0x20, "boards with an " + config.bus().name() + " are usually there, not at the default");
    }
    if (setting.value().matches("[0-9]{2}")) {
      int asHex = Integer.parseInt(setting.value(), 16);
      if (suitsAnExpander(asHex)) {
        return advise(
            asHex, "i2cdetect prints hex, and " + setting.value() + " was read as decimal");
      }
    }
    if (suitsAnExpander(address / 2)) {
      return advise(address / 2, "datasheets print that as " + hex(address) + ", with the R/W bit");
    }
    return Optional.empty();
  }

  /** Returns what to try when the configured address is silent. */
  static String forSilence(LcdConfig config) {
    if (config.bus() != BusType.I2C) {
      return of(config)
              .orElse(
                  "A PCF8574 is usually at 0x27, a PCF8574A at 0x3F, an MCP23008 or MCP23017 at 0x20.")
          + " './lcd doctor --scan' looks for it.";
    }
    return of(config)
        .orElse(
            "An AQM module is often too weak to answer against a Pi's pull-ups, and needs a repeater such as a PCA9515. A module that was read may hang until its power is cycled.");
  }

  private static Optional<String> advise(int address, String reason) {
    return Optional.of("Try i2c.address=" + hex(address) + ": " + reason + ".");
  }

  private static String hex(int address) {
    return String.format(Locale.ROOT, "0x%02X", address);
  }
}
