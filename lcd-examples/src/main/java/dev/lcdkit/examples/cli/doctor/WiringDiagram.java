package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.internal.description.HeaderPin;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The wires that a configuration implies, in the order of the module's usual header. */
final class WiringDiagram {
  /** The position on the Pi's 40-pin header of each BCM number. */
  private static final int[] HEADER = {
    27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18,
    22, 37, 13
  };

  private final LcdConfig config;
  private final Map<Line, Integer> pins;

  private WiringDiagram(LcdConfig config) {
    this.config = config;
    pins = pinsOf(config);
  }

  /** Returns the pins, or none if the configuration lacks some. */
  static Map<Line, Integer> pinsOf(LcdConfig config) {
    try {
      return config.wiring().pins();
    } catch (ConfigException notAllGiven) {
      return Map.of();
    }
  }

  static String headerPin(int bcm) {
    return bcm < HEADER.length ? String.valueOf(HEADER[bcm]) : "none";
  }

  static void print(LcdConfig config, Printout page) {
    page.heading("Wiring");
    if (config.bus() == BusType.I2C) {
      printPlug("Module", Controllers.describe(config).header(), config, page);
      return;
    } else if (config.bus().isI2c()) {
      printPlug("Backpack", HeaderPin.row("GND VCC SDA SCL"), config, page);
      page.verbatim("\n");
    }
    page.table(new WiringDiagram(config).rows());
    if (config.wiring().lines().contains(Line.RESET) && !config.bus().isI2c()) {
      page.paragraph(
          "RESET of a 5 V module may need 3.5 V, more than a Pi gives. If the screen stays blank, tie it to 5 V in place of the pin, and remove pins.reset.");
    }
    if (Controllers.describe(config).hasUsualHeader()) {
      page.paragraph("The LCD's pin numbers are the usual ones; the labels on your module decide.");
    }
    if (config.readAllowed() && !config.bus().isI2c()) {
      page.paragraph("With read=true a 5 V module drives the Pi's 3.3 V pins: shift the levels.");
    }
  }

  /** Prints the wires of something on I2C. */
  private static void printPlug(
      String name, List<HeaderPin> plug, LcdConfig config, Printout page) {
    End supply = supplyOf(config);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(name, "", "Raspberry Pi", "Header pin"));
    for (HeaderPin pin : plug) {
      End end =
          switch (pin.label()) {
            case "GND" -> End.GROUND;
            case "SDA" -> onBus(config, "SDA", 2);
            case "SCL" -> onBus(config, "SCL", 3);
            default -> supply;
          };
      rows.add(List.of(pin.label(), "---", end.name(), end.headerPin()));
    }
    page.table(rows);
    if (!supply.equals(End.LOW_SUPPLY)) {
      page.paragraph(
          "A "
              + name.toLowerCase(Locale.ROOT)
              + " on 5 V pulls SDA and SCL up to 5 V: put a level shifter between.");
    }
  }

  private static End supplyOf(LcdConfig config) {
    if (config.supplyMillivolts().isEmpty()) {
      return config.bus() == BusType.I2C
          ? new End("3.3 V or 5 V: set supply", "1 or 2")
          : End.SUPPLY;
    }
    return config.supplyMillivolts().getAsInt() < 4000 ? End.LOW_SUPPLY : End.SUPPLY;
  }

  private static End onBus(LcdConfig config, String line, int usualBcm) {
    return config.i2cBus() == 1
        ? new End("GPIO" + usualBcm, headerPin(usualBcm))
        : new End(line + " of bus " + config.i2cBus(), "");
  }

  private List<List<String>> rows() {

    List<List<String>> rows = new ArrayList<>();
    rows.add(
        config.bus().isI2c()
            ? List.of("LCD pin", "", "Backpack", "")
            : List.of("LCD pin", "", "BCM number", "Header pin"));
    boolean numbered = Controllers.describe(config).hasUsualHeader();
    int number = 0;
    for (HeaderPin pin : Controllers.describe(config).header()) {
      String name = pin.name();
      number++;
      End end = endOf(name);
      if (end != null) {

        rows.add(
            List.of(
                numbered ? String.format(Locale.ROOT, "%2d %s", number, name) : name,
                "---",
                end.name(),
                config.bus().isI2c() ? "" : end.headerPin()));
      }
    }
    for (Line led : List.of(Line.GREEN, Line.BLUE)) {
      if (pins.containsKey(led)) {
        End end = switched(wired(led));
        rows.add(List.of("LED- " + led, "---", end.name(), end.headerPin()));
      }
    }
    return rows;
  }

  private record End(String name, String headerPin) {
    static final End GROUND = new End("ground", "6");
    static final End SUPPLY = new End("5 V", "2");
    static final End LOW_SUPPLY = new End("3.3 V", "1");
  }

  /** Returns where a pin of the module goes, or null if nowhere. */
  private @Nullable End endOf(String name) {
    Polarity strap = Controllers.describe(config).advice().straps().get(name);
    if (strap != null) {
      return strap == Polarity.HIGH ? supplyOf(config) : End.GROUND;
    }
    return switch (name) {
      case "VSS" -> End.GROUND;
      case "VDD" -> supplyOf(config);
      case "V0" -> new End("contrast pot, wiper", "");
      case "VEE" -> new End("contrast pot, low end", "");
      case "VOUT" -> new End("contrast pot, high end", "");
      case "NC" -> null;
      case "LED+" -> new End("5 V, through a resistor", "2");
      case "LED-" -> cathode();
      default -> signal(Line.valueOf(name));
    };
  }

  private End cathode() {
    OptionalInt pwm = config.backlight().pwmPin();
    if (pins.containsKey(Line.BACKLIGHT)) {
      return switched(wired(Line.BACKLIGHT));
    }
    return pwm.isPresent()
        ? switched(new End("GPIO" + pwm.getAsInt(), headerPin(pwm.getAsInt())))
        : End.GROUND;
  }

  private static End switched(End control) {
    return new End("transistor on " + control.name(), control.headerPin());
  }

  private @Nullable End signal(Line line) {
    if (config.wiring().lines().contains(line)) {
      return wired(line);
    }
    // An RS with no pin is a serial bus's CS.
    return line == Line.RW
        ? End.GROUND
        : line == Line.RESET || line == Line.RS ? supplyOf(config) : null;
  }

  private End wired(Line line) {
    Integer pin = pins.get(line);
    if (pin == null) {
      return new End("not set", "");
    }
    return switch (config.bus()) {
      case PCF8574 -> new End("P" + pin, "");
      case MCP23008 -> new End("GP" + pin, "");
      case MCP23017 -> new End((pin < 8 ? "GPA" : "GPB") + pin % 8, "");
      default -> new End("GPIO" + pin, headerPin(pin));
    };
  }
}
