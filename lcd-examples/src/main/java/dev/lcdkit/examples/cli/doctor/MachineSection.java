package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.probe.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The board, Pi4J's providers and the rights to the devices. */
final class MachineSection {
  private MachineSection() {}

  static void print(Probe probe, Printout page) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Board", probe.board() + kindOf(probe)));
    rows.add(List.of("Java", Runtime.version().toString()));
    rows.add(List.of("Pin provider", provider(probe::pinProvider)));
    rows.add(List.of("I2C provider", provider(probe::i2cProvider)));
    addDevices(rows, "/dev/gpiochip*", probe.gpioChips(), "gpio");
    addDevices(rows, "/dev/i2c-*", probe.i2cBuses(), "i2c");
    page.heading("Machine");
    page.table(rows);
  }

  /** In a container a Pi may look like any other ARM board. */
  private static String kindOf(Probe probe) {
    if (probe.isRaspberryPi()) {
      return "";
    }
    return probe.isOtherArmBoard() ? ", not known to be a Raspberry Pi" : ", not a Raspberry Pi";
  }

  /** That Pi4J cannot start is a problem only for backend=gpio, which will say so itself. */
  private static String provider(Supplier<Optional<String>> question) {
    try {
      return question.get().orElse("none");
    } catch (DeviceException e) {
      return "none: " + e.getMessage();
    }
  }

  private static void addDevices(
      List<List<String>> rows, String pattern, List<Probe.Device> devices, String group) {
    if (devices.isEmpty()) {
      rows.add(List.of(pattern, "none"));
    }
    for (Probe.Device device : devices) {
      rows.add(
          List.of(
              device.path(),
              device.usable()
                  ? "permission to read and write"
                  : "no permission: join the " + group + " group"));
    }
  }
}
