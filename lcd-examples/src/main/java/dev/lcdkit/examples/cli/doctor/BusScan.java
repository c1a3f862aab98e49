package dev.lcdkit.examples.cli.doctor;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.ControllerType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.gpio.probe.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Looks for backpacks, and for the backlight chips of modules that must not be read themselves.
 * What it finds may be some other device, so it is only ever suggested.
 */
final class BusScan {
  private static final int FIRST_OF_PCF8574A = 0x38;

  /** The address of a backlight chip, and the products that have one there. */
  private record Sign(int address, List<String> modules) {
    String settings() {
      return modules.stream().map(name -> "module=" + name).collect(joining(" or "));
    }
  }

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(0x2D, List.of("dfrobot-rgb-v2")),
          new Sign(0x30, List.of("grove-rgb-v5")),
          new Sign(0x60, List.of("waveshare-rgb", "dfrobot-rgb-v1")),
          new Sign(0x62, List.of("grove-rgb-v4")),
          new Sign(0x6B, List.of("waveshare", "dfrobot")));

  private BusScan() {}

  static void run(Probe probe, LcdConfig config, Printout page, SuggestedConfig prescription) {
    page.heading("Devices on I2C bus " + config.i2cBus());
    if (!probe.isRaspberryPi()
        && !probe.isOtherArmBoard()
        && !config.backend().orElse("").equals("gpio")) {
      page.paragraph(
          "Only a Raspberry Pi or another ARM board has a bus to scan. "
              + (config.bus().isI2c()
                  ? "The emulated module is at " + hex(config.i2cAddress()) + "."
                  : "The emulator is wired directly."));
      return;
    }
    List<Integer> backpacks = probe.scan(config);
    List<Integer> lights = probe.scan(config, SIGNS.stream().map(Sign::address).toList());
    List<Sign> signs = SIGNS.stream().filter(sign -> lights.contains(sign.address())).toList();
    printFound(backpacks, signs, page);
    if (config.bus() == BusType.I2C) {
      page.paragraph(
          hex(config.i2cAddress())
              + " is never read, since that can hang the module. With backend=gpio, the test screens show whether it answers.");
    } else if (signs.isEmpty()) {
      page.paragraph(
          "0x3E was left alone, since a read can hang a module there. Has yours four or five pins and no backpack? Then set module, or controller=aip31068 or st7032. Has it a PCF8574A at 0x3E? Then set bus=pcf8574 and i2c.address=0x3E.");
    }
    boolean directlyWired = !config.bus().isI2c() && !WiringDiagram.pinsOf(config).isEmpty();
    if (!directlyWired) {
      prescribe(backpacks, signs, config, prescription);
    }
  }

  private static void printFound(List<Integer> backpacks, List<Sign> signs, Printout page) {
    List<List<String>> rows = new ArrayList<>();
    for (int address : backpacks) {
      String chip = address >= FIRST_OF_PCF8574A ? "PCF8574A" : "PCF8574, MCP23008 or MCP23017";
      rows.add(List.of(hex(address), chip + ", or some other device"));
    }
    for (Sign sign : signs) {
      rows.add(List.of(hex(sign.address()), "the backlight of " + sign.settings()));
    }
    if (rows.isEmpty()) {
      page.paragraph(
          "Nothing answers at 0x20-0x27, 0x38-0x3D, 0x3F or where a backlight chip would be. If something should, check SDA, SCL and the power.");
      return;
    }
    page.table(rows);
    if (!backpacks.isEmpty()) {
      page.paragraph("The marking on the backpack's chip tells which it is.");
    }
    if (!signs.isEmpty()) {
      page.paragraph(
          "Other devices use such an address too. Which name is printed on your board? Set that module; its text is at 0x3E.");
    }
  }

  private static void prescribe(
      List<Integer> backpacks, List<Sign> signs, LcdConfig config, SuggestedConfig prescription) {
    if (backpacks.size() == 1 && config.bus() != BusType.I2C) {
      prescription.set("i2c.address", hex(backpacks.get(0)));
      if (!config.bus().isI2c() && !config.size().isGraphic() && config.size().controllers() == 1) {
        prescription.set("bus", "pcf8574");
      }
    } else if (backpacks.isEmpty()
        && signs.size() == 1
        && signs.get(0).modules().size() == 1
        && List.of(ControllerType.HD44780, ControllerType.AIP31068).contains(config.controller())
        && config.setting("module").value().isEmpty()) {
      prescription.replaceWith(signs.get(0).modules().get(0));
    }
  }

  private static String hex(int address) {
    return String.format(Locale.ROOT, "0x%02X", address);
  }
}
