package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.provider.Provider;
import dev.lcdkit.error.DeviceException;
import java.util.Optional;

/** Tells Pi4J's providers apart, by the plugin's name at the start of their ids. */
public final class Providers {
  private Providers() {}

  /** Returns the id of the one provider that a context keeps for a kind of I/O. */
  public static Optional<String> idOf(Context context, IOType type) {
    if (!context.hasProvider(type)) {
      return Optional.empty();
    }
    Provider<?, ?, ?> provider = context.provider(type);
    return Optional.of(provider.id());
  }

  /**
   * The mock and raspberrypi plugins accept everything and drive nothing. The pins of linuxfs go by
   * sysfs numbers, which on current kernels are not BCM numbers.
   */
  static boolean drivesHardware(String id) {
    return !id.startsWith("mock-")
        && !id.startsWith("raspberrypi-")
        && !id.startsWith("linuxfs-digital-");
  }

  static boolean usesDeviceFiles(String id) {
    return id.startsWith("linuxfs-") || id.startsWith("ffm-");
  }

  static DeviceException noneUsable(Context context, IOType type, Machine machine) {
    boolean i2c = type == IOType.I2C;
    return new DeviceException(
        "Pi4J has no provider that can drive "
            + (i2c ? "I2C" : "the pins")
            + " of this board ("
            + machine.description()
            + "). It found: "
            + idOf(context, type).orElse("none")
            + ". Put com.pi4j:pi4j-plugin-"
            + (i2c ? "linuxfs" : "gpiod")
            + " on the path, keep pi4j-plugin-mock off it, and in a fat jar merge the service files.");
  }
}
