package dev.lcdkit.internal.driver.st7920;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Timing;
import dev.lcdkit.internal.bus.BusTiming;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.bus.ParallelLines;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.internal.driver.common.Controller;
import dev.lcdkit.internal.driver.common.Driver;
import java.time.Duration;
import java.util.List;

/** One ST7920, used for its graphics alone. */
public record St7920Controller(LcdConfig config) implements Controller {
  /** TPW is 320 to read, TC 1800, TAS 10 and TAH 20. */
  private static final BusTiming TIMING = new BusTiming(500, 1300, 100, 100);

  /** TRW: the reset must be low for 10 µs. */
  private static final Duration RESET = Duration.ofNanos(20_000);

  /** The datasheet gives no time for the reset to run. */
  private static final Duration AFTER_RESET = Duration.ofMillis(10);

  private static final int NOMINAL_KILOHERTZ = 540;
  private static final int SLOWEST_KILOHERTZ = 470;

  static void reset(ModuleBus bus) {
    bus.reset(RESET, AFTER_RESET);
  }

  /** Returns a time that the datasheet gives for 540 kHz, for the oscillator allowed for. */
  private Duration scaled(long micros) {
    Timing timing = config.timing();
    int kilohertz =
        timing.equals(Timing.SAFE)
            ? SLOWEST_KILOHERTZ
            : timing.equals(Timing.NOMINAL) ? NOMINAL_KILOHERTZ : timing.kilohertz();
    return Duration.ofNanos((micros * NOMINAL_KILOHERTZ + kilohertz - 1) / kilohertz * 1_000);
  }

  @Override
  public ParallelLines lines() {
    return new ParallelLines(TIMING, List.of(new ParallelLines.ChipLines(Line.E, 0)));
  }

  @Override
  public Driver driver(ModuleBus bus) {
    return new St7920Driver(config, bus, new St7920Writer(bus, scaled(72), scaled(1_600)));
  }

  @Override
  public ChipMemory memory(ModuleBus bus, int chip) {
    return new St7920Memory(bus);
  }
}
