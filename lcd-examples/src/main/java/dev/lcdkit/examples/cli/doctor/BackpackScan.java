package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.gpio.probe.Probe;
import java.util.List;
import java.util.Locale;

/** Looks for backpacks. What it finds may be some other device, so it is only ever suggested. */
final class BackpackScan {
  private static final int FIRST_OF_PCF8574A = 0x38;

  private BackpackScan() {}

  static void run(Probe probe, LcdConfig config, Printout page, SuggestedConfig prescription) {
    page.heading("Backpacks on I2C bus " + config.i2cBus());
    if (!probe.isRaspberryPi()
        && !probe.isOtherArmBoard()
        && !config.backend().orElse("").equals("gpio")) {
      page.paragraph(
          "Only a Raspberry Pi or another ARM board has a bus to scan. "
              + (config.bus().isI2c()
                  ? "The emulated backpack is at " + hex(config.i2cAddress()) + "."
                  : "The emulator is wired directly."));
      return;
    }
    List<Integer> found = probe.scan(config);
    if (found.isEmpty()) {
      page.paragraph("Nothing answers at 0x20-0x27 or 0x38-0x3F. Check SDA, SCL and the power.");
      return;
    }
    page.table(
        found.stream()
            .map(
                address ->
                    List.of(
                        hex(address),
                        (address >= FIRST_OF_PCF8574A
                                ? "PCF8574A"
                                : "PCF8574, MCP23008 or MCP23017")
                            + ", or some other device"))
            .toList());
    page.paragraph("The marking on the backpack's chip tells which it is.");
    boolean directlyWired = !config.bus().isI2c() && !WiringDiagram.pinsOf(config).isEmpty();
    if (found.size() == 1 && !directlyWired) {
      prescription.set("i2c.address", hex(found.get(0)));
      if (!config.bus().isI2c() && !config.size().isGraphic() && config.size().controllers() == 1) {
        prescription.set("bus", "pcf8574");
      }
    }
  }

  private static String hex(int address) {
    return String.format(Locale.ROOT, "0x%02X", address);
  }
}
