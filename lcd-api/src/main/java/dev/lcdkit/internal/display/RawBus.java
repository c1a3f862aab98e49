package dev.lcdkit.internal.display;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import java.time.Duration;

/** The bus that applications get: checked, under the display's lock, and followed by the driver. */
record RawBus(LcdConfig config, Updates updates, Sender sender, Delivery delivery, int chip)
    implements Bus {
  private static final Duration LONGEST = Duration.ofSeconds(1);

  private static final String CALL = "A call on a controller";

  @Override
  public void write(Register register, int value, Duration executionTime) {
    check(register, executionTime);
    if (value < 0 || value > 0xFF) {
      throw new UsageException("There is no byte " + value + ". Give 0 to 255.");
    }
    try {
      updates.runAlone(CALL, () -> sender.writeRaw(chip, register, value, executionTime));
    } catch (DeviceException e) {
      delivery.absorb(e);
    }
  }

  @Override
  public int read(Register register, Duration executionTime) {
    check(register, executionTime);
    if (!config.readAllowed()) {
      throw config
          .setting("read")
          .reject(
              "reading is off. Set read=true, with R/W wired and, on a 5 V module, a level shifter.");
    }
    int[] value = new int[1];
    try {
      updates.runAlone(CALL, () -> value[0] = sender.readRaw(chip, register, executionTime));
    } catch (DeviceException e) {
      delivery.absorb(e);
      throw e; // There is no value to return.
    }
    return value[0];
  }

  private static void check(Register register, Duration executionTime) {
    requireNonNull(register, "register");
    requireNonNull(executionTime, "executionTime");
    if (executionTime.isNegative() || executionTime.compareTo(LONGEST) > 0) {
      throw new UsageException(
          "An execution time of " + executionTime + " is out of range. Give zero to one second.");
    }
  }
}
