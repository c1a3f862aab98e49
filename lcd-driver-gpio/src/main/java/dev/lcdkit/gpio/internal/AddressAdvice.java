package dev.lcdkit.gpio.internal;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Setting;
import java.util.Locale;
import java.util.Optional;

/** The address that was probably meant, for when nothing answers at the configured one. */
public final class AddressAdvice {
  private AddressAdvice() {}

  /** Tells whether a PCF8574, a PCF8574A or an MCP230xx can have an address. */
  public static boolean suitsAnExpander(int address) {
    return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3F);
  }

  /** Returns a sentence, if the way in which the address was given suggests another. */
  public static Optional<String> of(LcdConfig config) {
    Setting setting = config.setting("i2c.address");
    int address = config.i2cAddress();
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

  private static Optional<String> advise(int address, String reason) {
    return Optional.of("Try i2c.address=" + hex(address) + ": " + reason + ".");
  }

  private static String hex(int address) {
    return String.format(Locale.ROOT, "0x%02X", address);
  }
}
