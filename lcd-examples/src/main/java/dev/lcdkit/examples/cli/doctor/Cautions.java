package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.gpio.probe.Probe;
import dev.lcdkit.sim.internal.controller.Controllers;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** What the configuration takes for granted and no program can check, told before the wiring. */
final class Cautions {
  private Cautions() {}

  static void print(Probe probe, LcdConfig config, Printout page) {
    List<String> cautions = new ArrayList<>(Controllers.describe(config).advice().cautions());
    if (config.bus() == BusType.PCF8574 && config.i2cAddress() == 0x3E) {
      cautions.add(
          "0x3E is also where a Grove, Waveshare, DFRobot or AQM module is. Those have no backpack: set module in place of bus.");
    }
    if (config.bus().isI2c()) {
      Probe.addressAdvice(config).ifPresent(advice -> cautions.add("No answer? " + advice));
      if (probe.isRaspberryPi() || probe.isOtherArmBoard()) {
        cautions.add(speed(probe.kilohertzOf(config.i2cBus()), config));
      }
    }
    if (probe.isOtherArmBoard()) {
      cautions.add(
          "On this board only an I2C module works, with i2c.bus set. The header pins below are a Raspberry Pi's: take yours from the board's manual.");
    }
    if (!cautions.isEmpty()) {
      page.heading("Before you wire it");
      cautions.forEach(page::paragraph);
    }
  }

  private static String speed(OptionalInt kilohertz, LcdConfig config) {
    return kilohertz.isPresent()
        ? "I2C bus " + config.i2cBus() + " runs at " + kilohertz.getAsInt() + " kHz."
        : "The speed of I2C bus "
            + config.i2cBus()
            + " cannot be read; a container hides it. If it is above "
            + config.i2cKilohertz()
            + " kHz, set i2c.speed, or letters may be lost.";
  }
}
