package dev.lcdkit;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.error.UsageException;
import java.time.Duration;

/** The bus that applications get: checked, under the display's lock, and followed by the panel. */
final class RawBus implements Bus {
  private static final Duration LONGEST = Duration.ofSeconds(1);

  private static final String CALL = "A call on a controller";

  private final Session session;
  private final int chip;

  RawBus(Session session, int chip) {
    Bounds.checkIndex("controller", chip, session.config.size().controllers());
    this.session = session;
    this.chip = chip;
  }

  @Override
  public void write(Register register, int value, Duration executionTime) {
    if (value < 0 || value > 0xFF) {
      throw new UsageException("There is no byte " + value + ". Give 0 to 255.");
    }
    check(executionTime);
    session.runAlone(CALL, () -> session.panel.writeRaw(chip, register, value, executionTime));
  }

  @Override
  public int read(Register register, Duration executionTime) {
    if (!session.config.readAllowed()) {
      throw session
          .config
          .setting("read")
          .reject(
              "reading is off. Set read=true, with R/W wired and, on a 5 V module, a level shifter.");
    }
    check(executionTime);
    int[] value = new int[1];
    session.runAlone(CALL, () -> value[0] = session.panel.readRaw(chip, register, executionTime));
    return value[0];
  }

  private static void check(Duration executionTime) {
    if (executionTime.isNegative() || executionTime.compareTo(LONGEST) > 0) {
      throw new UsageException(
          "An execution time of " + executionTime + " is out of range. Give zero to one second.");
    }
  }
}
